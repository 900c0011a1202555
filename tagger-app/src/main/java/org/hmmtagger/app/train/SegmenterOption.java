package org.hmmtagger.app.train;

import java.util.Map;
import java.util.Stack;
import org.hmmtagger.app.common.MethodOptions;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.pipeline.ModelTrainer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The option {@code --segmenter}, which trains a second tagger on the characters of the same corpus. */
final class SegmenterOption {
    @Option(
            names = "--segmenter",
            paramLabel = "METHOD",
            arity = "0..1",
            preprocessor = OptionalMethod.class,
            description = "Also learn to cut unspaced text, such as Chinese, into words. The default method is "
                    + ModelTrainer.DEFAULT_SEGMENTER + ".")
    @Nullable
    String method;

    /** Keeps {@code --segmenter corpus.txt} from taking the corpus for a method. */
    static final class OptionalMethod implements IParameterPreprocessor {
        @Override
        @SuppressWarnings("JdkObsolete") // picocli's type
        public boolean preprocess(Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            boolean given = "=".equals(info.get("separator"))
                    || (!args.isEmpty()
                            && Methods.trainers().stream().map(Trainer::method).anyMatch(args.peek()::equals));
            option.setValue(given && !args.isEmpty() ? args.pop() : ModelTrainer.DEFAULT_SEGMENTER);
            return true;
        }
    }

    ModelTrainer addTo(ModelTrainer trainer) {
        return method == null ? trainer : trainer.withSegmenter(MethodOptions.trainer(method));
    }
}
