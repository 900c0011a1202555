package org.hmmtagger.crf.internal.model;

import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.lattice.PrunedLattice;
import org.hmmtagger.core.lattice.Transitions;
import org.hmmtagger.crf.internal.feature.Extractor;
import org.hmmtagger.decode.Decoder;

/** Fills lattices from a feature model's scores. */
final class FeatureSession implements Tagger.Session {
    private final FeatureTagger model;
    private final States states;
    private final Extractor extractor;
    private final ScoreLattice dense;
    private final PrunedLattice pruned;
    private final Decoder decoder = new Decoder();
    private int[] sums = new int[0];
    private int[] candidates;
    private int[] previous;
    private int previousCount;

    FeatureSession(FeatureTagger model) {
        this.model = model;
        states = model.states;
        extractor = new Extractor(model.profiles);
        dense = new ScoreLattice(model.chain);
        pruned = new PrunedLattice(states.tags().size());
        candidates = new int[states.size()];
        previous = new int[states.size()];
    }

    @Override
    public void tag(Sentence sentence, int[] tagIds) {
        score(sentence);
        if (states.marksSpans()) {
            decoder.viterbi(dense, tagIds);
            for (int i = 0; i < sentence.size(); i++) {
                tagIds[i] = states.tag(tagIds[i]);
            }
            return;
        }
        pruned.clear();
        for (int i = 0; i < sentence.size(); i++) {
            addPosition(i, model.contenders.find(dense.scores(), i * states.size(), candidates));
        }
        decoder.viterbi(pruned, tagIds);
    }

    @Override
    public Lattice lattice(Sentence sentence, Constraints constraints) {
        constraints.requireWithin(sentence.size(), states.tags().size());
        score(sentence);
        if (!states.isSplit()) {
            return dense.constrained(constraints);
        }
        // Only a pruned lattice lets two states share a tag.
        pruned.clear();
        for (int i = 0; i < sentence.size(); i++) {
            int count = 0;
            for (int state = 0; state < states.size(); state++) {
                if (constraints.allows(i, states.tag(state))) {
                    candidates[count++] = state;
                }
            }
            addPosition(i, count);
        }
        return pruned;
    }

    private void score(Sentence sentence) {
        double[] scores = dense.resize(sentence.size());
        if (sums.length < scores.length) {
            sums = new int[scores.length];
        }
        extractor.score(sentence, model.weights, sums);
        int[] units = sums;
        double unit = model.unit;
        for (int i = 0, cells = sentence.size() * states.size(); i < cells; i++) {
            scores[i] = unit * units[i];
        }
        dense.normalise();
    }

    private void addPosition(int position, int count) {
        Transitions transitions = dense.transitions();
        int firstSource = position == 0 ? PrunedLattice.START : pruned.firstNode(position - 1);
        pruned.addPosition();
        for (int k = 0; k < count; k++) {
            int state = candidates[k];
            double score = dense.scores()[position * states.size() + state];
            if (position == dense.length() - 1) {
                score += transitions.logEnd(state);
            }
            pruned.addNode(states.tag(state));
            if (position == 0) {
                addEdge(firstSource, score + transitions.logStart(state));
            }
            for (int source = 0; position > 0 && source < previousCount; source++) {
                addEdge(firstSource + source, score + transitions.logTransition(previous[source], state));
            }
        }
        int[] spare = previous;
        previous = candidates;
        candidates = spare;
        previousCount = count;
    }

    private void addEdge(int source, double score) {
        if (score != Double.NEGATIVE_INFINITY) {
            pruned.addEdge(source, score);
        }
    }
}
