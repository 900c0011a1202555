package org.hmmtagger.train.internal.tagger;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.hmmtagger.decode.internal.tagger.Clues;
import org.hmmtagger.decode.internal.tagger.Guesser;
import org.hmmtagger.decode.internal.tagger.PerfectHash;

/**
 * Fits the unknown-word model to the rare words of the corpus by AdaGrad. Each word counts once, whatever its frequency,
 * as unknown words resemble the types of a corpus and not its tokens. Only a (clue, tag) that was seen gets a weight.
 */
final class GuesserTrainer {
    private static final int MAX_RARE_COUNT = 20;
    private static final int EPOCHS = 3;
    private static final double RATE = 0.4;
    private static final double MIN_WEIGHT = 0.1;

    /** With more rare words than this, clues that only one of them has are not worth their space. */
    private static final int MANY_EXAMPLES = 10_000;

    private final int tags;
    private final List<Form> examples;
    private final float[] biases;

    private final IntArrayList clueKeys = new IntArrayList();
    private final IntArrayList clueCounts = new IntArrayList();

    /** For each example, the number and strength of each of its clues. */
    private final int[][] exampleClues;

    private final int[][] clueTags;
    private final float[][] weights;
    private final float[][] squaredGradients;

    private GuesserTrainer(int tags, List<Form> forms, Function<Form, Clues> cluesOf) {
        this.tags = tags;
        examples = rare(forms);
        biases = new float[tags];
        Arrays.fill(biases, 0.1f);
        for (Form form : examples) {
            for (int i = 0; i < form.tags.length; i++) {
                biases[form.tags[i]] += (float) form.share(i);
            }
        }
        for (int tag = 0; tag < tags; tag++) {
            biases[tag] = (float) Math.log(biases[tag] / examples.size());
        }
        exampleClues = gather(cluesOf);
        clueTags = tagsSeenWithEachClue();
        weights = new float[clueTags.length][];
        squaredGradients = new float[clueTags.length][];
        Arrays.setAll(weights, clue -> new float[clueTags[clue].length]);
        Arrays.setAll(squaredGradients, clue -> new float[clueTags[clue].length]);
    }

    static Guesser train(int tags, List<Form> forms, Function<Form, Clues> cluesOf, int mostBytes) {
        GuesserTrainer trainer = new GuesserTrainer(tags, forms, cluesOf);
        trainer.fit();
        return trainer.compile(mostBytes);
    }

    /** Returns the rare words, and at least the rarer half, for a corpus in which everything is repeated. */
    private List<Form> rare(List<Form> forms) {
        long most = Math.max(MAX_RARE_COUNT, forms.get(forms.size() / 2).total);
        return forms.stream().filter(form -> form.total <= most).toList();
    }

    private int[][] gather(Function<Form, Clues> cluesOf) {
        Int2IntOpenHashMap ids = new Int2IntOpenHashMap(4 * examples.size());
        ids.defaultReturnValue(-1);
        int[][] gathered = new int[examples.size()][];
        for (int example = 0; example < gathered.length; example++) {
            Clues clues = cluesOf.apply(examples.get(example));
            gathered[example] = new int[2 * clues.size()];
            for (int i = 0; i < clues.size(); i++) {
                int id = ids.putIfAbsent(clues.key(i), clueKeys.size());
                if (id < 0) {
                    id = clueKeys.size();
                    clueKeys.add(clues.key(i));
                    clueCounts.add(0);
                }
                clueCounts.set(id, clueCounts.getInt(id) + 1);
                gathered[example][2 * i] = id;
                gathered[example][2 * i + 1] = clues.strength(i);
            }
        }
        return gathered;
    }

    private int[][] tagsSeenWithEachClue() {
        int leastCount = examples.size() > MANY_EXAMPLES ? 2 : 1;
        BitSet[] seen = new BitSet[clueKeys.size()];
        BitSet none = new BitSet();
        Arrays.setAll(seen, clue -> clueCounts.getInt(clue) >= leastCount ? new BitSet() : none);
        for (int example = 0; example < exampleClues.length; example++) {
            for (int i = 0; i < exampleClues[example].length; i += 2) {
                int clue = exampleClues[example][i];
                if (clueCounts.getInt(clue) >= leastCount) {
                    for (int tag : examples.get(example).tags) {
                        seen[clue].set(tag);
                    }
                }
            }
        }
        int[][] lists = new int[seen.length][];
        Arrays.setAll(
                lists,
                clue -> seen[clue].isEmpty()
                        ? IntArrays.EMPTY_ARRAY
                        : seen[clue].stream().toArray());
        return lists;
    }

    private void fit() {
        int[] order = new int[examples.size()];
        Arrays.setAll(order, example -> example);
        // The order only has to be mixed, so the user's seed plays no part and the model depends on the counts alone.
        Random random = new Random(0);
        float[] errors = new float[tags];
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            IntArrays.shuffle(order, random);
            float rate = (float) (RATE / (1 + 0.5 * epoch));
            for (int example : order) {
                predict(exampleClues[example], errors);
                Form form = examples.get(example);
                for (int i = 0; i < form.tags.length; i++) {
                    errors[form.tags[i]] -= (float) form.share(i);
                }
                update(exampleClues[example], errors, rate);
            }
        }
    }

    private void predict(int[] clues, float[] probabilities) {
        System.arraycopy(biases, 0, probabilities, 0, tags);
        for (int i = 0; i < clues.length; i += 2) {
            int[] seen = clueTags[clues[i]];
            float[] row = weights[clues[i]];
            float strength = (float) clues[i + 1] / Clues.FULL;
            for (int k = 0; k < seen.length; k++) {
                probabilities[seen[k]] += strength * row[k];
            }
        }
        Softmax.apply(probabilities);
    }

    private void update(int[] clues, float[] errors, float rate) {
        for (int i = 0; i < clues.length; i += 2) {
            int[] seen = clueTags[clues[i]];
            float[] row = weights[clues[i]];
            float[] squares = squaredGradients[clues[i]];
            float strength = (float) clues[i + 1] / Clues.FULL;
            for (int k = 0; k < seen.length; k++) {
                float gradient = strength * errors[seen[k]];
                if (gradient != 0) {
                    squares[k] += gradient * gradient;
                    row[k] -= rate * gradient / (float) Math.sqrt(1 + squares[k]);
                }
            }
        }
    }

    private Guesser compile(int mostBytes) {
        int[] order = new int[clueKeys.size()];
        Arrays.setAll(order, clue -> clue);
        IntArrays.stableSort(order, (a, b) -> Integer.compare(clueCounts.getInt(b), clueCounts.getInt(a)));
        IntArrayList keys = new IntArrayList();
        IntArrayList runs = new IntArrayList();
        IntArrayList cells = IntArrayList.of(0);
        for (int clue : order) {
            int run = cells.size();
            if (Budget.BYTES_A_KEY * keys.size() + Integer.BYTES * (run + clueTags[clue].length) > mostBytes) {
                break;
            }
            for (int k = 0; k < clueTags[clue].length; k++) {
                if (Math.abs(weights[clue][k]) >= MIN_WEIGHT) {
                    int weight = Math.round(weights[clue][k] * Guesser.WEIGHT_PER_NAT);
                    cells.add(Guesser.cell(clueTags[clue][k], weight) | Guesser.MORE);
                }
            }
            if (cells.size() > run) {
                cells.push(cells.popInt() & ~Guesser.MORE);
                keys.add(clueKeys.getInt(clue));
                runs.add(run);
            }
        }
        int[] scores = new int[tags];
        Arrays.setAll(scores, tag -> Math.round(biases[tag] * Guesser.SCORE_PER_NAT));
        return new Guesser(scores, PerfectHash.of(keys.toIntArray(), runs.toIntArray()), cells.toIntArray());
    }
}
