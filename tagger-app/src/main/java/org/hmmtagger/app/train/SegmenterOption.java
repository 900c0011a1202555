package org.hmmtagger.app.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.stream.StreamSupport;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.text.ChineseTokenizer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The option {@code --segmenter}, which trains a second tagger on the characters of the same corpus. */
final class SegmenterOption {
    private static final String DEFAULT_METHOD = "crf";

    @Option(
            names = "--segmenter",
            paramLabel = "METHOD",
            arity = "0..1",
            preprocessor = OptionalMethod.class,
            description = "Also learn to cut unspaced text, such as Chinese, into words. The default method is "
                    + DEFAULT_METHOD + ".")
    @Nullable
    String method;

    private final List<Sentence> sentences = new ArrayList<>();

    /** Keeps {@code --segmenter corpus.txt} from taking the corpus for a method. */
    static final class OptionalMethod implements IParameterPreprocessor {
        @Override
        @SuppressWarnings("JdkObsolete") // picocli's type
        public boolean preprocess(Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            boolean given = "=".equals(info.get("separator"))
                    || (!args.isEmpty()
                            && Methods.trainers().stream().map(Trainer::method).anyMatch(args.peek()::equals));
            option.setValue(given && !args.isEmpty() ? args.pop() : DEFAULT_METHOD);
            return true;
        }
    }

    /** Returns the corpus, which now leaves its words here as it is read. */
    Iterable<Sentence> watch(Iterable<Sentence> corpus) {
        if (method == null) {
            return corpus;
        }
        trainer(method);
        return () -> StreamSupport.stream(corpus.spliterator(), false)
                .peek(sentence -> sentences.add(Sentence.of(sentence.words())))
                .iterator();
    }

    Model addTo(Model model, Training training) {
        return method == null
                ? model
                : model.withSegmenter(ChineseTokenizer.trainSegmenter(trainer(method), sentences, training));
    }

    private static Trainer trainer(String method) {
        try {
            return Methods.trainer(method);
        } catch (IllegalArgumentException e) {
            throw UsageException.of(e);
        }
    }
}
