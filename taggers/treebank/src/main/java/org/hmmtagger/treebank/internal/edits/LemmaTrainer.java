package org.hmmtagger.treebank.internal.edits;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.treebank.internal.linear.Evidence;
import org.hmmtagger.treebank.internal.linear.Features;
import org.hmmtagger.treebank.internal.linear.Keys;
import org.hmmtagger.treebank.internal.linear.Softmax;
import org.hmmtagger.treebank.internal.linear.Spelling;
import org.hmmtagger.treebank.internal.linear.Votes;
import org.hmmtagger.treebank.internal.linear.Weights;

/** Trains a {@link Lemmatizer}. */
public final class LemmaTrainer {
    private record Use(Form form, String lemma) {}

    private final Evidence evidence;
    private final EditCounts edits = new EditCounts();
    private final Features features = new Features();

    /** For each tag, how many more of its capitalised words keep a capital in their lemma than lose it. */
    private final Int2IntOpenHashMap keptCapitals = new Int2IntOpenHashMap();

    private LemmaTrainer(Evidence evidence) {
        this.evidence = evidence;
    }

    /**
     * Learns from the words that have a lemma.
     *
     * @param listed further words with lemmas, as from a table of inflections. They teach nothing, but the dictionary takes
     *     those that the treebank lacks and the edits would get wrong.
     */
    public static Lemmatizer train(
            Evidence evidence, List<Sentence> treebank, List<Sentence> listed, Training training) {
        return new LemmaTrainer(evidence).run(treebank, listed, training);
    }

    private Lemmatizer run(List<Sentence> treebank, List<Sentence> listed, Training training) {
        Map<Use, Integer> uses = uses(treebank);
        for (Use use : uses.keySet()) {
            if (hasCapital(use.form.word())) {
                keptCapitals.addTo(use.form.tag(), hasCapital(use.lemma) ? 1 : -1);
            }
        }
        Votes votes = new Votes();
        uses.forEach((use, count) -> {
            int rule = rule(use, true);
            for (int i = 0; i < count * Form.LEVELS; i++) {
                votes.add(use.form.key(i % Form.LEVELS), rule);
            }
        });
        Int2IntMap known = known(uses.keySet());
        LemmaCandidates candidates = new LemmaCandidates(evidence, generalEdits(), known);
        Softmax softmax = new Softmax();
        for (Use use : uses.keySet()) {
            LemmaCandidates.Proposal proposal = candidates.propose(use.form, use.lemma);
            int right = proposal.lemmas().indexOf(use.lemma);
            if (right >= 0) {
                softmax.add(use.form.features(features), proposal.traits(), right);
            }
        }
        Weights weights = softmax.train(Layers.LEMMA, training);
        Int2IntMap dictionary = dictionary(uses.keySet(), votes);
        Lemmatizer unlisted = new Lemmatizer(candidates, dictionary, weights);
        Int2IntMap more = Keys.newMap();
        Set<Integer> settled = new HashSet<>();
        for (Use use : uses(listed).keySet()) {
            int key = use.form.key(Form.LEVELS - 1);
            if (!dictionary.containsKey(key)
                    && settled.add(key)
                    && !(unlisted.lemma(use.form, features).equals(use.lemma)
                            && unlisted.lemma(use.form.insideSentence(), features)
                                    .equals(use.lemma))) {
                more.put(key, rule(use, false));
            }
        }
        more.putAll(dictionary);
        return new Lemmatizer(new LemmaCandidates(evidence, generalEdits(), known), more, weights);
    }

    /** An edit of a word's start fits so many words that one use is too little to offer it on. */
    private Edits generalEdits() {
        return edits.build(edit -> edit.cutEnd().isEmpty()
                        || !edit.cutStart().isEmpty()
                        || !edit.addStart().isEmpty()
                ? 2
                : 1);
    }

    private Map<Use, Integer> uses(List<Sentence> sentences) {
        Map<Use, Integer> uses = new LinkedHashMap<>();
        for (Sentence sentence : sentences) {
            List<List<String>> columns = Form.columns(sentence, evidence);
            for (int i = 0; i < sentence.size() && sentence.hasLayer(Layers.LEMMA); i++) {
                String lemma = Spelling.composed(sentence.layer(Layers.LEMMA).get(i));
                if (!lemma.isEmpty()) {
                    uses.merge(
                            new Use(Form.of(sentence.word(i), Evidence.valuesAt(columns, i)), lemma), 1, Integer::sum);
                }
            }
        }
        return uses;
    }

    /** Where no casing gives the lemma, the rule replaces the whole word. */
    private int rule(Use use, boolean teaches) {
        String lower = Spelling.lower(use.form.word());
        Edit edit = Edit.between(lower, Spelling.lower(use.lemma));
        for (Casing casing : Casing.values()) {
            if (casing.apply(edit, use.form.word()).equals(use.lemma)) {
                if (teaches && edit.stem(lower) > 0) {
                    edits.count(edit, use.form.tag(), lower);
                }
                // A name that was only seen in small letters must not take the capital from one that has it.
                boolean keeps =
                        casing == Casing.LOWER && !hasCapital(use.form.word()) && keptCapitals.get(use.form.tag()) > 0;
                return (keeps ? Casing.KEPT : casing).rule(edits.id(edit));
            }
        }
        return Casing.KEPT.rule(edits.id(new Edit("", "", lower, use.lemma)));
    }

    private static boolean hasCapital(String word) {
        return !Spelling.lower(word).equals(word);
    }

    private static Int2IntMap known(Set<Use> uses) {
        Votes words = new Votes();
        for (Use use : uses) {
            int word = Keys.of(Spelling.lower(use.form.word()));
            words.add(Keys.of(use.lemma), word);
            words.add(Keys.of(Keys.of(use.lemma), use.form.tag()), word);
        }
        Int2IntMap known = Keys.newMap();
        for (int key : words.keys()) {
            known.put(key, Math.min(2, words.values(key).length));
        }
        return known;
    }

    /** Leaves out each entry that says the same as the coarser ones behind it. */
    private static Int2IntMap dictionary(Set<Use> uses, Votes votes) {
        Int2IntMap dictionary = Keys.newMap();
        for (int level = Form.LEVELS - 1; level >= 0; level--) {
            for (Use use : uses) {
                int behind = Keys.ABSENT;
                for (int coarser = level + 1; coarser < Form.LEVELS && behind < 0; coarser++) {
                    behind = dictionary.get(use.form.key(coarser));
                }
                int rule = votes.winner(use.form.key(level));
                if (rule != behind) {
                    dictionary.put(use.form.key(level), rule);
                }
            }
        }
        return dictionary;
    }
}
