package org.hmmtagger.text;

import java.util.Set;
import java.util.function.BiFunction;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.lattice.SpanTags;
import org.hmmtagger.core.lattice.Transitions;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.decode.Decoder;

/** A tagger whose scores a test gives, by word and tag. */
record TableTagger(Vocabulary tagSet, Transitions moves, BiFunction<String, String, Double> score, Set<String> known)
        implements Tagger {
    TableTagger(Vocabulary tagSet, Transitions moves, BiFunction<String, String, Double> score) {
        this(tagSet, moves, score, Set.of());
    }

    /** Returns a segmenter that likes the given tags, the last most, whatever the character. */
    static TableTagger segmenter(String liked) {
        Vocabulary tags = Vocabulary.of("B", "E", "M", "S");
        Transitions flat = Transitions.ofLogScores(new double[4], new double[4][4], new double[4]);
        return new TableTagger(tags, SpanTags.of(tags).restrict(flat), (word, tag) -> liked.indexOf(tag) + 1.0);
    }

    @Override
    public String method() {
        return "table";
    }

    @Override
    public boolean knows(String word) {
        return known.contains(word);
    }

    @Override
    public void writeTo(ModelOutput out) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Session newSession() {
        return new Session() {
            @Override
            public void tag(Sentence sentence, int[] tagIds) {
                new Decoder().viterbi(lattice(sentence, Constraints.none()), tagIds);
            }

            @Override
            public Lattice lattice(Sentence sentence, Constraints constraints) {
                return new DenseLattice() {
                    @Override
                    public int length() {
                        return sentence.size();
                    }

                    @Override
                    public Transitions transitions() {
                        return moves;
                    }

                    @Override
                    public void logScores(int position, double[] row) {
                        for (int id = 0; id < tagSet.size(); id++) {
                            row[id] = score.apply(sentence.word(position), tagSet.name(id));
                        }
                    }
                }.constrained(constraints);
            }
        };
    }
}
