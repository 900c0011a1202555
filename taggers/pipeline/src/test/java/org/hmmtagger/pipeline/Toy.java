package org.hmmtagger.pipeline;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Stage;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.core.method.PartLoader;

/** A small model, and stages for it. */
final class Toy {
    static final Model MODEL = Model.of(Methods.trainer("hmm")
            .train(Stream.of(
                            "they/PRON can/AUX fish/VERB ./PUNCT",
                            "they/PRON can/VERB fish/NOUN ./PUNCT",
                            "they/PRON can/AUX swim/VERB ./PUNCT",
                            "the/DET fish/NOUN swim/VERB ./PUNCT",
                            "the/DET cans/NOUN rust/VERB ./PUNCT")
                    .map(Toy::tagged)
                    .toList()));

    private Toy() {}

    private static Sentence tagged(String slashes) {
        List<String[]> pairs =
                Stream.of(slashes.split(" ")).map(pair -> pair.split("/")).toList();
        return Sentence.of(pairs.stream().map(pair -> pair[0]).toList())
                .withTags(pairs.stream().map(pair -> pair[1]).toList());
    }

    /** Gives a layer that is another with an ending. */
    record Suffixer(String from, String name, String ending, int formatVersion) implements Stage, Part {
        @Override
        public Set<String> needs() {
            return Set.of(from);
        }

        @Override
        public Set<String> gives() {
            return Set.of(name);
        }

        @Override
        public UnaryOperator<Sentence> newSession() {
            return sentence -> sentence.withLayer(
                    name,
                    sentence.layer(from).stream().map(value -> value + ending).toList());
        }

        @Override
        public String method() {
            return "suffixer";
        }

        @Override
        public void writeTo(ModelOutput out) {
            out.writeStrings(List.of(from, name, ending));
        }
    }

    /** Reads versions 1 and 2 of a {@link Suffixer}. */
    public static final class SuffixerLoader implements PartLoader {
        @Override
        public String method() {
            return "suffixer";
        }

        @Override
        public int formatVersion() {
            return 2;
        }

        @Override
        public Part read(ModelInput in) {
            List<String> fields = in.readStrings();
            in.require(fields.size() == 3, "suffixer");
            return new Suffixer(fields.get(0), fields.get(1), fields.get(2), in.formatVersion());
        }
    }
}
