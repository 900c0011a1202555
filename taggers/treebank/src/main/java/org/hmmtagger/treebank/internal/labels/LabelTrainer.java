package org.hmmtagger.treebank.internal.labels;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.treebank.internal.linear.Evidence;
import org.hmmtagger.treebank.internal.linear.Features;
import org.hmmtagger.treebank.internal.linear.Softmax;
import org.hmmtagger.treebank.internal.linear.Spelling;
import org.hmmtagger.treebank.internal.linear.Votes;

/** Trains a {@link Labeller}. */
public final class LabelTrainer {
    private final String layer;
    private final Evidence evidence;
    private final List<Sentence> corpus;
    private final Vocabulary names;

    private LabelTrainer(String layer, Evidence evidence, List<Sentence> treebank) {
        this.layer = layer;
        this.evidence = evidence;
        corpus = treebank.stream().filter(sentence -> sentence.hasLayer(layer)).toList();
        names = Vocabulary.of(corpus.stream()
                .flatMap(sentence -> sentence.layer(layer).stream())
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList());
    }

    /** Learns a layer from the words that have a value in it, of which there must be one. */
    public static Labeller train(String layer, Evidence evidence, List<Sentence> treebank, Training training) {
        return new LabelTrainer(layer, evidence, treebank).run(training);
    }

    private Labeller run(Training training) {
        Votes byTag = new Votes();
        Votes byEntry = new Votes();
        Guesses guesses = new Guesses();
        for (Sentence sentence : corpus) {
            List<Word> words = words(sentence);
            int[] right = labels(sentence);
            for (int i = 0; i < right.length; i++) {
                if (right[i] >= 0) {
                    byTag.add(words.get(i).tag(), right[i]);
                    byEntry.add(words.get(i).entry(), right[i]);
                    guesses.count(words.get(i), right[i]);
                }
            }
        }
        Labels labels = new Labels(names.names());
        Candidates candidates = Candidates.of(byTag, byEntry, names.size());
        Int2IntMap table = guesses.table();
        return new Labeller(
                layer,
                evidence,
                labels,
                candidates,
                table,
                examples(labels, candidates, table).train(layer, training));
    }

    private Softmax examples(Labels labels, Candidates candidates, Int2IntMap guesses) {
        List<int[][]> traits = candidates.sets.stream()
                .map(set -> Arrays.stream(set)
                        .mapToObj(label -> labels.traits[label])
                        .toArray(int[][]::new))
                .toList();
        Softmax softmax = new Softmax();
        Context context = new Context(labels);
        Features features = new Features();
        for (Sentence sentence : corpus) {
            List<Word> words = words(sentence);
            int[] right = labels(sentence);
            context.start(right.length);
            for (int i = 0; i < right.length; i++) {
                context.setWord(i, words.get(i));
                context.setLabel(i, Guesses.of(words.get(i), guesses));
            }
            for (int i = 0; i < right.length; i++) {
                int set = candidates.of(words.get(i));
                int place = Arrays.binarySearch(candidates.sets.get(set), right[i]);
                if (place >= 0) {
                    words.get(i).addOwnFeatures(Spelling.composed(sentence.word(i)), evidence, features.clear());
                    int own = features.size();
                    context.addFeatures(i, features);
                    softmax.add(features, own, traits.get(set), place);
                    context.setLabel(i, right[i]);
                }
            }
        }
        return softmax;
    }

    private List<Word> words(Sentence sentence) {
        List<List<String>> given = evidence.valuesIn(sentence);
        return IntStream.range(0, sentence.size())
                .mapToObj(i -> Word.of(Spelling.composed(sentence.word(i)), Evidence.valuesAt(given, i)))
                .toList();
    }

    private int[] labels(Sentence sentence) {
        return sentence.layer(layer).stream().mapToInt(names::id).toArray();
    }
}
