package org.hmmtagger.decode.internal.tagger;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.hmmtagger.core.Sentence;

/**
 * Numbers every cost of a tagger that is still being trained, so that they can be changed in place: the transition rows,
 * the links, the pairs, and the words with case and without.
 */
public final class CostCells {
    private final Contexts contexts;
    private final CaseSwitch cases;
    private final char[] words;
    private final char[] caselessWords;
    private final int firstLink;
    private final int firstPair;
    private final int firstWord;
    private final int firstCaselessWord;

    /** The rows of corrections are the first after row 0, and the only signed ones. */
    private final int endOfCorrections;

    /** Opens the tables of a tagger that no other thread uses yet. */
    public CostCells(HmmTagger tagger) {
        contexts = tagger.contexts;
        cases = new CaseSwitch(tagger);
        words = tagger.words.lexicon().cells;
        Caseless caseless = tagger.extras.caseless();
        caselessWords = caseless == null ? new char[0] : caseless.words().lexicon().cells;
        firstLink = contexts.costs().length;
        firstPair = firstLink + contexts.links().length;
        firstWord = firstPair + contexts.pairs().slots().length;
        firstCaselessWord = firstWord + words.length;
        endOfCorrections = contexts.stateRows()[0] * contexts.width();
    }

    /** Returns one more than the highest number of a cell. */
    public int size() {
        return firstCaselessWord + caselessWords.length;
    }

    /** Returns the cost in a cell. */
    public int get(int cell) {
        if (cell < firstLink) {
            return cell < endOfCorrections ? contexts.costs()[cell] : contexts.costs()[cell] & 0xFF;
        } else if (cell < firstPair) {
            return (byte) contexts.links()[cell - firstLink];
        } else if (cell < firstWord) {
            return -(int) (contexts.pairs().slots()[cell - firstPair] & 0xFF);
        }
        return (cell < firstCaselessWord ? words[cell - firstWord] : caselessWords[cell - firstCaselessWord]) & 0xFF;
    }

    /** Puts into a cell the nearest cost that it can hold. */
    public void set(int cell, int cost) {
        if (cell < firstLink) {
            contexts.costs()[cell] = (byte) (cell < endOfCorrections ? clamp(cost, -128) : clamp(cost, 0));
        } else if (cell < firstPair) {
            setLowByte(contexts.links(), cell - firstLink, clamp(cost, -128));
        } else if (cell < firstWord) {
            long[] slots = contexts.pairs().slots();
            slots[cell - firstPair] = (slots[cell - firstPair] & ~0xFFL) | Math.max(1, clamp(-cost, 0));
        } else if (cell < firstCaselessWord) {
            setLowByte(words, cell - firstWord, clamp(cost, 0));
        } else {
            setLowByte(caselessWords, cell - firstCaselessWord, clamp(cost, 0));
        }
    }

    private static int clamp(int cost, int least) {
        return Math.max(least, Math.min(least + 0xFF, cost));
    }

    private static void setLowByte(char[] cells, int index, int value) {
        cells[index] = (char) ((cells[index] & 0xFF00) | (value & 0xFF));
    }

    /**
     * Lists the cells whose costs a tagging sums, but for those of guessed words. A word that has not its tag among its
     * candidates takes that of {@code otherwise}, or failing that its first.
     */
    public void list(Sentence sentence, int[] tags, int[] otherwise, IntArrayList cells) {
        cells.clear();
        cases.start(sentence);
        int width = contexts.width();
        int previousState = contexts.boundary();
        int previousTag = previousState;
        int row = contexts.startRow();
        int correction = 0;
        for (int i = 0; i < sentence.size(); i++) {
            Candidates candidates = cases.at(i, sentence.word(i));
            candidates.find(sentence.word(i));
            int wanted = indexOf(candidates, tags[i]);
            int candidate = wanted >= 0 ? wanted : Math.max(0, indexOf(candidates, otherwise[i]));
            int state = candidates.state(candidate);
            int tag = candidates.tag(candidate);
            addTransition(row, correction, tag, cells);
            if (!candidates.guessed()) {
                cells.add(wordCell(candidates, candidate));
            }
            // The links of bare tags stand for none, and must stay 0.
            if (state >= width) {
                cells.add(firstLink + state * width + previousTag);
            }
            int shapeLinks = contexts.shapeLinks(state, candidates.shape(), tag);
            if (shapeLinks != 0) {
                cells.add(firstLink + shapeLinks + previousTag);
            }
            int link = contexts.link(state, previousTag);
            int pair = contexts.pair(link, previousState, state);
            if (pair != 0) {
                cells.add(firstPair + contexts.pairs().slotOf(Contexts.pairKey(previousState, state)));
            }
            row = contexts.row(link, pair, state);
            correction = contexts.correction(link, pair, previousTag, tag);
            previousState = state;
            previousTag = tag;
        }
        addTransition(row, correction, contexts.boundary(), cells);
    }

    /** Lists only the cells of the words' own costs, where they have one for their tag. */
    public void listWords(Sentence sentence, int[] tags, IntArrayList cells) {
        cells.clear();
        cases.start(sentence);
        for (int i = 0; i < sentence.size(); i++) {
            Candidates candidates = cases.at(i, sentence.word(i));
            candidates.find(sentence.word(i));
            int candidate = candidates.guessed() ? -1 : indexOf(candidates, tags[i]);
            if (candidate >= 0) {
                cells.add(wordCell(candidates, candidate));
            }
        }
    }

    private int wordCell(Candidates candidates, int candidate) {
        return (candidates.caseless ? firstCaselessWord : firstWord) + Listing.costCell(candidates.listing, candidate);
    }

    private static void addTransition(int row, int correction, int tag, IntArrayList cells) {
        cells.add(row + tag);
        if (correction != 0) {
            cells.add(correction + tag);
        }
    }

    private static int indexOf(Candidates candidates, int tag) {
        for (int c = 0; c < candidates.size(); c++) {
            if (candidates.tag(c) == tag) {
                return c;
            }
        }
        return -1;
    }
}
