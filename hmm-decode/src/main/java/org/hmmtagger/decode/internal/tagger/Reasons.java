package org.hmmtagger.decode.internal.tagger;

import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hmmtagger.core.Sentence;

/** Says in words why a word has its candidates. */
final class Reasons {
    private static final int CLUES_SHOWN = 3;

    private final HmmTagger tagger;
    private final CaseSwitch cases;

    Reasons(HmmTagger tagger) {
        this.tagger = tagger;
        cases = new CaseSwitch(tagger);
    }

    List<String> of(Sentence sentence) {
        try {
            cases.start(sentence);
            return IntStream.range(0, sentence.size())
                    .mapToObj(i -> of(sentence.word(i), cases.at(i, sentence.word(i))))
                    .toList();
        } catch (ArrayIndexOutOfBoundsException e) {
            throw HmmSession.corrupt(e);
        }
    }

    private String of(String word, Candidates candidates) {
        candidates.find(word);
        return candidates.guessed() ? guessed(word, candidates) : listed(word, candidates);
    }

    private String source(String word, Candidates candidates) {
        if ((candidates.cells[candidates.listing] & Listing.LISTED) != 0) {
            return "not seen; a word list suggests ";
        }
        UnicodeClass kind = candidates.classOf(word);
        if (kind != null && candidates.lexicon.find(kind.key()) == candidates.listing) {
            return "not seen; other " + kind.plural + " were seen as ";
        }
        if (candidates.caseless) {
            return "seen, in any case, as ";
        }
        return tagger.knows(word)
                ? "seen as "
                : "seen, spelled " + candidates.spell(word).normal() + ", as ";
    }

    private String listed(String word, Candidates candidates) {
        StringJoiner seen = new StringJoiner(", ", source(word, candidates), "");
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

    private String guessed(String word, Candidates candidates) {
        Clues clues = candidates.clues;
        clues.gather(candidates.spell(word));
        int tag = candidates.tag(0);
        String strongest = IntStream.range(0, clues.size())
                .boxed()
                .filter(clue -> candidates.guesser.contribution(clues, clue, tag) > 0)
                .sorted(Comparator.comparingInt(clue -> -candidates.guesser.contribution(clues, clue, tag)))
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
