package org.hmmtagger.treebank.internal.boundaries;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.hmmtagger.core.internal.TreebankLearner.Sample;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.treebank.internal.linear.Keys;
import org.hmmtagger.treebank.internal.linear.Softmax;
import org.hmmtagger.treebank.internal.linear.Tokens;
import org.hmmtagger.treebank.internal.linear.Votes;

/** Trains a {@link LearnedTokenizer} on the sentences of a treebank whose tokens spell their text. */
public final class TokenizerTrainer {
    /** Each part of the corpus is read with the tokens of the others, so the model learns how far a list can be trusted. */
    private static final int FOLDS = 10;

    /** What happens at a smaller share of its chances is taken never to happen. */
    private static final double RARE = 0.01;

    private static final int ENOUGH_CHANCES = 50;

    private final List<Written> corpus = new ArrayList<>();

    public TokenizerTrainer(List<Sample> treebank) {
        for (Sample sample : treebank) {
            Written written = sample.text() == null
                    ? null
                    : Written.of(sample.text(), Tokens.of(sample.sentence()).texts(), sample.startsParagraph());
            if (written != null) {
                corpus.add(written);
            }
        }
    }

    /** Returns how many sentences it can learn from. */
    public int sentences() {
        return corpus.size();
    }

    /** Tells whether any token touches another. */
    public boolean hasSpacing() {
        return corpus.stream().anyMatch(sentence -> sentence.touching() > 0);
    }

    public LearnedTokenizer train(Training training) {
        List<Passage> passages = Passage.of(corpus);
        IntSet unspaced = unspaced(passages);
        List<Units> units =
                passages.stream().map(passage -> passage.units(unspaced)).toList();
        Writing writing = writing(unspaced, passages, units);
        Softmax tokenEnds = new Softmax();
        Softmax sentenceEnds = new Softmax();
        for (int fold = 0; fold < FOLDS; fold++) {
            int start = passages.size() * fold / FOLDS;
            int end = passages.size() * (fold + 1) / FOLDS;
            TokenList list = list(passages, units, i -> passages.size() < FOLDS || i < start || i >= end);
            for (int i = start; i < end; i++) {
                Cutter cutter = new Cutter(writing, list, units.get(i));
                cutter.cutTokens(teacher(units.get(i), passages.get(i).tokens(), tokenEnds));
                cutter.cutSentences(teacher(units.get(i), passages.get(i).sentences(), sentenceEnds));
            }
        }
        return new LearnedTokenizer(
                writing,
                list(passages, units, i -> true),
                tokenEnds.train("tokens", training),
                sentenceEnds.train("sentences", training));
    }

    private static Cutter.Judge teacher(Units units, BitSet starts, Softmax softmax) {
        return (features, unit) -> {
            softmax.add(features, starts.get(units.start(unit)));
            return starts.get(units.start(unit));
        };
    }

    private static IntSet unspaced(List<Passage> passages) {
        Votes cuts = new Votes();
        for (Passage passage : passages) {
            int before = Characters.BLANK;
            for (int at = 0; at < passage.text().length(); at = passage.text().offsetByCodePoints(at, 1)) {
                int kind = Characters.kind(passage.text().codePointAt(at));
                if (kind == before && Characters.isAlphanumeric(kind)) {
                    cuts.add(kind, passage.tokens().get(at) ? 1 : 0);
                }
                before = kind == Characters.MODIFIER ? before : kind;
            }
        }
        return keysWhere(cuts, key -> happens(cuts, key));
    }

    private static Writing writing(IntSet unspaced, List<Passage> passages, List<Units> all) {
        Votes joins = new Votes();
        Votes breaks = new Votes();
        IntSet bridged = new IntOpenHashSet();
        for (int i = 0; i < all.size(); i++) {
            Units units = all.get(i);
            for (int unit = 1; unit < units.size(); unit++) {
                boolean cut = passages.get(i).tokens().get(units.start(unit));
                if (units.gap(unit) == Units.ONE_SPACE) {
                    joins.add(Writing.seam(units, unit), cut ? 0 : 1);
                } else if (units.gap(unit) == Units.TOUCHING && !cut) {
                    bridged.add(Writing.seam(units, unit));
                }
                if (cut) {
                    breaks.add(
                            Writing.joint(units, unit),
                            passages.get(i).sentences().get(units.start(unit)) ? 1 : 0);
                }
            }
        }
        bridged.addAll(keysWhere(joins, key -> happens(joins, key)));
        return new Writing(
                unspaced,
                bridged,
                keysWhere(breaks, key -> breaks.total(key) >= ENOUGH_CHANCES && !happens(breaks, key)));
    }

    private static boolean happens(Votes votes, int key) {
        return votes.count(key, 1) > Math.max(1, RARE * votes.total(key));
    }

    private static IntSet keysWhere(Votes votes, IntPredicate test) {
        return new IntOpenHashSet(Arrays.stream(votes.keys()).filter(test).toArray());
    }

    private static TokenList list(List<Passage> passages, List<Units> all, IntPredicate included) {
        Int2IntMap counts = Keys.newMap();
        for (int i = 0; i < all.size(); i++) {
            if (included.test(i)) {
                count(passages.get(i), all.get(i), counts);
            }
        }
        for (int key : Keys.sorted(counts)) {
            counts.put(key, TokenList.levelOf(counts.get(key)));
        }
        return new TokenList(counts);
    }

    private static void count(Passage passage, Units units, Int2IntMap counts) {
        for (int unit = 0, length = 0, key = 0; unit < units.size(); unit++) {
            int start = units.start(unit);
            if (passage.tokens().get(start)) {
                length = 0;
                key = 0;
                if (!passage.sentences().get(start)) {
                    boolean capital = Character.isUpperCase(units.text.charAt(start));
                    counts.mergeInt(TokenList.inner(units, unit, capital), 1, Integer::sum);
                }
            }
            if (++length <= TokenList.LONGEST) {
                key = TokenList.extend(key, units, unit);
                boolean ends = unit + 1 == units.size() || passage.tokens().get(units.start(unit + 1));
                counts.mergeInt(key, ends ? 1 : 0, Integer::sum);
            }
        }
    }
}
