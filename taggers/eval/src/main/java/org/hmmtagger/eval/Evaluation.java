package org.hmmtagger.eval;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.collections.api.map.MutableMap;
import org.eclipse.collections.impl.map.mutable.UnifiedMap;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Span;
import org.hmmtagger.core.Tagger;

/**
 * Scores predicted tags against gold tags on the same words. A word whose gold tag is {@link Sentence#NO_TAG} counts in
 * no score. Sentences are added one at a time and not kept. Not safe to share between threads.
 */
public final class Evaluation {
    private static final int MOST_CELLS = 200_000;

    private final MutableMap<String, Map<String, Cell>> matrix = new UnifiedMap<>();
    private final SentenceSums rightTags = new SentenceSums();
    private final Tally spans = new Tally();
    private int cellCount;
    private long rightSentences;
    private long knownTokens;
    private long rightKnownTokens;

    /** Starts with no sentences. */
    public Evaluation() {}

    /** Tags the words of a tagged corpus, and scores the result. */
    public static Evaluation of(Tagger tagger, Iterable<Sentence> corpus) {
        Evaluation evaluation = new Evaluation();
        Tagger.Session session = tagger.newSession();
        for (Sentence gold : corpus) {
            int[] ids = new int[gold.size()];
            session.tag(Gold.question(gold), ids);
            evaluation.add(gold, gold.withTags(tagger.tagSet(), ids), tagger::knows);
        }
        return evaluation;
    }

    /**
     * Adds a sentence.
     *
     * @param known tells whether a word was in the training data
     * @throws IllegalArgumentException if the two differ in length
     * @throws BadInputException if there are far too many different tags
     */
    public void add(Sentence gold, Sentence predicted, Predicate<String> known) {
        int right = Gold.countRight(gold, predicted);
        if (Gold.isBlank(gold)) {
            return;
        }
        int scored = Gold.scored(gold);
        rightTags.add(right, scored);
        rightSentences += right == scored ? 1 : 0;
        for (int i = 0; i < gold.size(); i++) {
            if (!gold.hasTag(i)) {
                continue;
            }
            Cell cell = cell(gold.tag(i), predicted.tag(i));
            boolean isRight = cell.isRight();
            cell.count++;
            if (!isRight) {
                cell.keepExample(gold, i);
            }
            if (known.test(gold.word(i))) {
                knownTokens++;
                rightKnownTokens += isRight ? 1 : 0;
            }
        }
        Set<Span> goldSpans = new HashSet<>(Gold.spans(gold, gold));
        goldSpans.forEach(span -> spans.add(span.type(), 0, 1, 0));
        Gold.spans(gold, predicted).forEach(span -> spans.add(span.type(), goldSpans.contains(span) ? 1 : 0, 0, 1));
    }

    private Cell cell(String gold, String predicted) {
        Map<String, Cell> row = matrix.get(gold);
        if (row == null) {
            CorpusStats.requireFewTags(matrix.size() + 1);
            row = new HashMap<>();
            matrix.put(gold, row);
        }
        Cell cell = row.get(predicted);
        if (cell == null) {
            if (++cellCount > MOST_CELLS) {
                throw new BadInputException("gold and predicted tags pair up in more ways than the limit of "
                        + MOST_CELLS + "; is the model meant for another tag column?");
            }
            cell = new Cell(gold, predicted);
            row.put(predicted, cell);
        }
        return cell;
    }

    private List<Cell> cells() {
        return matrix.flatCollect(Map::values).toSortedList(Cell.LARGEST_FIRST);
    }

    /** Returns the tokens with the right tag. */
    public Share accuracy() {
        return rightTags.share();
    }

    /** Returns the interval of the accuracy, with the sentence as the sampling unit. */
    public Interval accuracyInterval() {
        return rightTags.proportionInterval();
    }

    /** Returns the accuracy on words that were in the training data. */
    public Share knownAccuracy() {
        return new Share(rightKnownTokens, knownTokens);
    }

    /** Returns the accuracy on words that were not in the training data. */
    public Share unknownAccuracy() {
        return new Share(accuracy().count() - rightKnownTokens, accuracy().total() - knownTokens);
    }

    /** Returns the sentences in which every tag is right. */
    public Share sentenceAccuracy() {
        return new Share(rightSentences, rightTags.sentences());
    }

    /** Returns the score of each gold or predicted tag, the commonest first. */
    public Map<String, Score> byTag() {
        Tally tags = new Tally();
        for (Cell cell : cells()) {
            tags.add(cell.gold, cell.isRight() ? cell.count : 0, cell.count, 0);
            tags.add(cell.predicted, 0, 0, cell.count);
        }
        return tags.byKind();
    }

    /** Returns how often one gold tag was given one tag. */
    public long count(String gold, String predicted) {
        Cell cell = matrix.getOrDefault(gold, Map.of()).get(predicted);
        return cell == null ? 0 : cell.count;
    }

    /** Returns the {@code limit} commonest mistakes. */
    public List<Confusion> confusions(int limit) {
        return cells().stream()
                .filter(cell -> !cell.isRight())
                .limit(limit)
                .map(Cell::toConfusion)
                .toList();
    }

    /** Tells whether the tags mark spans, so that {@link #spans} means something. */
    public boolean hasSpans() {
        return Span.areMarkedBy(matrix.keySet()) || Span.areMarkedBy(byTag().keySet());
    }

    /** Returns the score over all spans. One is correct if its type, start and end are, as {@link Span#of} reads them. */
    public Score spans() {
        return spans.total();
    }

    /** Returns the score of each type of span, the commonest first. */
    public Map<String, Score> spansByType() {
        return spans.byKind();
    }

    /** Returns the accuracy of induced states when each stands for the gold tag that it meets most often. */
    public Share manyToOne() {
        return mapStates(false);
    }

    /**
     * Returns the accuracy of induced states when no two stand for the same gold tag. The pairs are chosen greedily, the
     * commonest first.
     */
    public Share oneToOne() {
        return mapStates(true);
    }

    private Share mapStates(boolean tagOnce) {
        Set<String> states = new HashSet<>();
        Set<String> tags = new HashSet<>();
        long right = 0;
        for (Cell cell : cells()) {
            if (!(tagOnce && tags.contains(cell.gold)) && states.add(cell.predicted)) {
                tags.add(cell.gold);
                right += cell.count;
            }
        }
        return new Share(right, accuracy().total());
    }
}
