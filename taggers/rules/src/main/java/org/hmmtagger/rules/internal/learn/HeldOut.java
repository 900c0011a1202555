package org.hmmtagger.rules.internal.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.method.Progress;
import org.hmmtagger.rules.internal.engine.Guesser;
import org.hmmtagger.rules.internal.lexicon.Counts;
import org.hmmtagger.rules.internal.lexicon.Entry;
import org.hmmtagger.rules.internal.lexicon.Lexicon;

/**
 * Gives each sentence the readings it would get as new text, from a lexicon or model that was made without it. Rules
 * learned on anything else would never meet an unknown word, nor the mistakes that a model makes in use. Folds are
 * unbroken stretches, so that the names in a document are held out together.
 */
final class HeldOut {
    private static final int LEXICON_FOLDS = 10;

    private HeldOut() {}

    static List<Entry[]> fromLexicons(List<Sentence> corpus, Lexicon whole) {
        return byFolds(corpus, LEXICON_FOLDS, (task, done, total, note) -> {}, rest -> {
            Counts counts = new Counts(whole.tagSet());
            rest.forEach(counts::add);
            Lexicon lexicon = new Lexicon(counts, true);
            return sentence -> sentence.words().stream()
                    .map(word -> {
                        Entry entry = lexicon.entry(word);
                        // A frequent word's best tag must not flip just because this fold is missing.
                        return entry.familiarity() == 0 ? whole.entry(word) : entry;
                    })
                    .toArray(Entry[]::new);
        });
    }

    static List<Entry[]> fromModels(
            List<Sentence> corpus,
            int folds,
            Progress progress,
            Function<List<Sentence>, Tagger> trainer,
            Vocabulary tagSet) {
        return byFolds(corpus, folds, progress, rest -> guesses(trainer.apply(rest), tagSet));
    }

    /** Returns a model's guesses with their tags numbered as in {@code tagSet}, which holds all of the model's. */
    static Function<Sentence, Entry[]> guesses(Tagger model, Vocabulary tagSet) {
        Guesser guesser = new Guesser(model);
        int[] renumbered = model.tagSet().names().stream().mapToInt(tagSet::id).toArray();
        return sentence -> {
            Entry[] entries = guesser.guess(sentence, Constraints.none());
            for (Entry entry : entries) {
                int[] tags = entry.tags();
                Arrays.setAll(tags, i -> renumbered[tags[i]]);
            }
            return entries;
        };
    }

    private static List<Entry[]> byFolds(
            List<Sentence> corpus,
            int mostFolds,
            Progress progress,
            Function<List<Sentence>, Function<Sentence, Entry[]>> make) {
        int folds = Math.min(mostFolds, corpus.size());
        List<Entry[]> entries = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            int start = entries.size();
            int end = (int) ((long) corpus.size() * (fold + 1) / folds);
            List<Sentence> rest = new ArrayList<>(corpus.subList(0, start));
            rest.addAll(corpus.subList(end, corpus.size()));
            Function<Sentence, Entry[]> reader = make.apply(rest.isEmpty() ? corpus : rest);
            corpus.subList(start, end).forEach(sentence -> entries.add(reader.apply(sentence)));
            progress.update("held-out predictions", fold + 1, folds, "");
        }
        return entries;
    }
}
