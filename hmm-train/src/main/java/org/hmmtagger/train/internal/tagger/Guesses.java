package org.hmmtagger.train.internal.tagger;

import java.util.List;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.decode.internal.tagger.Clues;
import org.hmmtagger.decode.internal.tagger.Guesser;
import org.hmmtagger.decode.internal.tagger.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the tags of forms in training. With a word list there are two guessers: a plain one, which is saved, and one
 * that also reads the list, whose guesses are saved in the list's place.
 */
final class Guesses {
    final Guesser plain;
    final @Nullable Lexicon wordList;
    final boolean caseless;

    private final Guesser informed;
    private final Spelling spelling = new Spelling();
    private final Clues clues;
    private final int[] scores;

    Guesses(Census census, List<Form> forms, boolean caseless, @Nullable Lexicon wordList, Budget budget) {
        this.wordList = wordList;
        this.caseless = caseless;
        clues = new Clues(census.seenTags(forms));
        scores = new int[census.tags()];
        plain = GuesserTrainer.train(census.tags(), forms, form -> gather(form, false), budget.guesserBytes());
        informed = wordList == null
                ? plain
                : GuesserTrainer.train(census.tags(), forms, form -> gather(form, true), Integer.MAX_VALUE);
    }

    boolean readsList() {
        return wordList != null;
    }

    boolean lists(Form form) {
        return wordList != null && wordList.get(form.normal) != null;
    }

    private Clues gather(Form form, boolean readsList) {
        spelling.set(form.normal);
        clues.gather(caseless ? spelling.ignoreCase() : spelling);
        if (readsList && wordList != null) {
            Lexicon.Entry entry = wordList.get(form.normal);
            clues.addListed(entry == null ? null : entry.tags(), spelling);
        }
        return clues;
    }

    /** Writes the log probability of each tag, less a constant. */
    void score(Form form, boolean readsList, float[] logs) {
        (readsList ? informed : plain).score(gather(form, readsList), scores);
        for (int tag = 0; tag < scores.length; tag++) {
            logs[tag] = (float) scores[tag] / Guesser.SCORE_PER_NAT;
        }
    }
}
