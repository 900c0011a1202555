package org.hmmtagger.decode.internal.induced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.decode.Decoder;

/** Tags words with the states of an HMM that was fitted to untagged text, over their {@link Descriptions}. */
public final class InducedTagger implements Tagger {
    public static final String METHOD = "unsupervised";
    private static final int EXAMPLES = 8;

    private final Hmm model;
    private final Vocabulary words;

    /** The model has an end state and the symbol {@link Descriptions#ANYTHING}. */
    public InducedTagger(Hmm model, Vocabulary words) {
        this.model = model;
        this.words = words;
    }

    /** Returns each word's first description that is in the alphabet. */
    public static int[] encode(Sentence sentence, Vocabulary symbols) {
        int[] ids = new int[sentence.size()];
        for (int t = 0; t < ids.length; t++) {
            Descriptions descriptions = new Descriptions(sentence.word(t), t == 0);
            ids[t] = -1;
            for (int level = 0; ids[t] < 0; level++) {
                ids[t] = symbols.id(descriptions.at(level));
            }
        }
        return ids;
    }

    @Override
    public String method() {
        return METHOD;
    }

    @Override
    public Vocabulary tagSet() {
        return model.states();
    }

    @Override
    public boolean knows(String word) {
        return words.id(word) >= 0;
    }

    @Override
    public boolean isInduced() {
        return true;
    }

    @Override
    public Session newSession() {
        Decoder decoder = new Decoder();
        return new Session() {
            @Override
            public void tag(Sentence sentence, int[] tagIds) {
                decoder.viterbi(lattice(sentence, Constraints.none()), tagIds);
            }

            @Override
            public Lattice lattice(Sentence sentence, Constraints constraints) {
                return model.lattice(encode(sentence, model.symbols())).constrained(constraints);
            }
        };
    }

    @Override
    public List<String> describe() {
        List<String> lines = new ArrayList<>();
        lines.add(model + "; each state's likeliest words:");
        for (int id = 0; id < model.states().size(); id++) {
            int state = id;
            lines.add(model.states().name(state) + ": "
                    + IntStream.range(0, model.symbols().size())
                            .boxed()
                            .sorted(Comparator.comparingDouble(symbol -> -model.emission(state, symbol)))
                            .limit(EXAMPLES)
                            .map(model.symbols()::name)
                            .collect(Collectors.joining(", ")));
        }
        return lines;
    }

    @Override
    public List<String> explain(Sentence sentence) {
        return Arrays.stream(encode(sentence, model.symbols()))
                .mapToObj(symbol -> "read as " + model.symbols().name(symbol))
                .toList();
    }

    @Override
    public void writeTo(ModelOutput out) {
        int size = model.states().size();
        out.writeStrings(words.names());
        out.writeStrings(model.states().names());
        out.writeStrings(model.symbols().names());
        out.writeDoubles(IntStream.range(0, size).mapToDouble(model::start).toArray());
        out.writeDoubles(IntStream.range(0, size).mapToDouble(model::end).toArray());
        for (int id = 0; id < size; id++) {
            int state = id;
            out.writeDoubles(IntStream.range(0, size)
                    .mapToDouble(to -> model.transition(state, to))
                    .toArray());
            out.writeDoubles(IntStream.range(0, model.symbols().size())
                    .mapToDouble(symbol -> model.emission(state, symbol))
                    .toArray());
        }
    }

    static InducedTagger read(ModelInput in) {
        Vocabulary words = Vocabulary.of(in.readStrings());
        Vocabulary states = Vocabulary.of(in.readStrings());
        Vocabulary symbols = Vocabulary.of(in.readStrings());
        in.require(symbols.id(Descriptions.ANYTHING) >= 0, "alphabet");
        Hmm.Builder builder =
                Hmm.builder(states, symbols).start(in.readDoubles()).end(in.readDoubles());
        double[][] transition = new double[states.size()][];
        double[][] emission = new double[states.size()][];
        for (int state = 0; state < states.size(); state++) {
            transition[state] = in.readDoubles();
            emission[state] = in.readDoubles();
        }
        return new InducedTagger(
                builder.transition(transition).emission(emission).build(), words);
    }
}
