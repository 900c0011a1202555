package org.hmmtagger.decode.internal.tagger;

import java.util.Comparator;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says in words why a word has its candidates. */
final class Reasons {
    private static final int CLUES_SHOWN = 3;

    private final HmmTagger tagger;
    private final Candidates candidates;
    private final Clues clues;

    Reasons(HmmTagger tagger) {
        this.tagger = tagger;
        candidates = new Candidates(tagger);
        clues = new Clues(tagger.lexicon);
    }

    String of(String word) {
        try {
            candidates.find(word);
            return candidates.guessed() ? guessed(word) : listed(word);
        } catch (ArrayIndexOutOfBoundsException e) {
            throw HmmSession.corrupt(e);
        }
    }

    private String listed(String word) {
        String how = tagger.knows(word)
                ? "seen as "
                : "seen, spelled " + candidates.spelling.set(word).normal() + ", as ";
        StringJoiner seen = new StringJoiner(", ", how, "");
        StringJoiner unseen = new StringJoiner(", ", "; its spelling also suggests ", "").setEmptyValue("");
        for (int c = 0; c < candidates.size(); c++) {
            String tag = tagger.tagSet().name(candidates.tag(c));
            double share = Listing.share(candidates.cells, candidates.listing, c);
            if (share == 0) {
                unseen.add(tag);
            } else {
                seen.add(tag + " " + (share < 0.005 ? "<1" : Math.round(100 * share)) + "%");
            }
        }
        return seen.toString() + unseen;
    }

    private String guessed(String word) {
        clues.gather(candidates.spelling.set(word));
        int tag = candidates.tag(0);
        String strongest = IntStream.range(0, clues.size())
                .boxed()
                .filter(clue -> tagger.guesser.contribution(clues, clue, tag) > 0)
                .sorted(Comparator.comparingInt(clue -> -tagger.guesser.contribution(clues, clue, tag)))
                .map(clue -> clues.describe(clue, candidates.spelling))
                .distinct()
                .limit(CLUES_SHOWN)
                .collect(Collectors.joining(", "));
        String name = tagger.tagSet().name(tag);
        return strongest.isEmpty()
                ? "not seen; " + name + " is common among rare words"
                : "not seen; " + name + " is suggested by " + strongest;
    }
}
