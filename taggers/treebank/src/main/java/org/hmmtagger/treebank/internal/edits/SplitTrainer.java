package org.hmmtagger.treebank.internal.edits;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.treebank.internal.linear.Features;
import org.hmmtagger.treebank.internal.linear.Keys;
import org.hmmtagger.treebank.internal.linear.Softmax;
import org.hmmtagger.treebank.internal.linear.Spelling;
import org.hmmtagger.treebank.internal.linear.Tokens;
import org.hmmtagger.treebank.internal.linear.Votes;

/** Trains a {@link Splitter}. */
public final class SplitTrainer {
    /** An edit is offered to unseen tokens once it has been used on so many different ones. */
    private static final int FEWEST_TOKENS = 3;

    private static final int SHORTEST_STEM = 2;

    private SplitTrainer() {}

    public static Splitter train(List<Sentence> treebank, Training training) {
        List<Tokens> corpus = treebank.stream().map(Tokens::of).toList();
        EditCounts edits = new EditCounts();
        Votes split = new Votes();
        Votes whole = new Votes();
        Int2IntMap words = Keys.newMap();
        for (Tokens tokens : corpus) {
            for (int i = 0; i < tokens.texts().size(); i++) {
                String lower = lower(tokens.texts().get(i));
                Edit edit = edit(tokens, i);
                (edit.equals(Edit.NONE) ? whole : split).add(Keys.of(lower), edits.id(edit));
                if (edit.stem(lower) >= SHORTEST_STEM && edit.stem(lower) < lower.length()) {
                    edits.count(edit, 0, lower);
                }
                tokens.words().get(i).forEach(word -> words.mergeInt(Keys.of(lower(word)), 1, (old, one) -> 2));
            }
        }
        Int2IntMap listed = Keys.newMap();
        for (int key : split.keys()) {
            listed.put(key, 2 * split.winner(key) + (whole.total(key) > 0 ? 1 : 0));
        }
        Splits splits = new Splits(edits.build(edit -> FEWEST_TOKENS), listed, words);
        Softmax softmax = new Softmax();
        Features features = new Features();
        IntArrayList ids = new IntArrayList();
        for (Tokens tokens : corpus) {
            for (int i = 0; i < tokens.texts().size(); i++) {
                String lower = lower(tokens.texts().get(i));
                int right = edits.id(edit(tokens, i));
                // Tokens that the list settles stand in for the unseen ones that it will not.
                splits.find(lower, whole.total(Keys.of(lower)) > 0, ids);
                if (ids.size() > 1 && ids.contains(right)) {
                    softmax.add(
                            Splits.features(tokens.texts(), i, features),
                            splits.traits(lower, ids, right),
                            ids.indexOf(right));
                }
            }
        }
        return new Splitter(splits, softmax.train("multiword tokens", training));
    }

    private static Edit edit(Tokens tokens, int index) {
        List<String> words = tokens.words().get(index);
        return words.size() == 1
                ? Edit.NONE
                : Edit.between(lower(tokens.texts().get(index)), lower(String.join(Splits.BETWEEN, words)));
    }

    private static String lower(String word) {
        return Spelling.lower(Spelling.composed(word));
    }
}
