package org.hmmtagger.app.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.eval.Evaluation;
import org.hmmtagger.eval.RawEvaluation;
import org.hmmtagger.eval.Score;
import org.hmmtagger.eval.Share;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.TagMap;
import org.hmmtagger.report.internal.corpus.Result;
import org.jspecify.annotations.Nullable;

/** The running scores of one model or, in cross-validation, of one method with a new tagger each round. */
final class Contestant {
    private static final double BARELY_OVERLAPS = 0.5;
    private static final double MOSTLY_OVERLAPS = 0.95;

    private final String name;
    private final Evaluation evaluation = new Evaluation();
    private final List<Double> folds = new ArrayList<>();
    private @Nullable RawEvaluation raw;
    private boolean induced;
    private long baselineRight;
    private long baselineTokens;

    Contestant(String name) {
        this.name = name;
    }

    /** Starts to score a tagger, whose tags and those of its baseline go through the map if there is one. */
    Round start(Tagger tagger, @Nullable Tagger baseline, @Nullable TagMap map) {
        induced = tagger.method().equals("unsupervised");
        return new Round(tagger, baseline, map);
    }

    Result result() {
        return new Result(name, evaluation, induced, new Share(baselineRight, baselineTokens), raw, folds);
    }

    /** The part of the corpus that one tagger tags. */
    final class Round {
        private final Tagger tagger;
        private final Tagging tagging;
        private final @Nullable Tagging baseline;
        private final Share before = evaluation.accuracy();
        private boolean madeUpText;

        private Round(Tagger tagger, @Nullable Tagger baseline, @Nullable TagMap map) {
            this.tagger = tagger;
            this.tagging = new Tagging(tagger, map);
            this.baseline = baseline == null ? null : new Tagging(baseline, map);
        }

        void alsoFromRawText(Tokenizer tokenizer) {
            raw = new RawEvaluation(tokenizer, tagging);
        }

        /** Scores a sentence, and returns it as the tagger tags it. */
        Sentence add(Entry entry) {
            Sentence gold = entry.sentence();
            Sentence words = Sentence.of(gold.words()).withColumns(gold.columns());
            Sentence predicted = tagging.apply(words);
            evaluation.add(gold, predicted, tagger::knows);
            if (baseline != null) {
                Sentence guessed = baseline.apply(words);
                for (int i = 0; i < gold.size(); i++) {
                    baselineRight += guessed.tag(i).equals(gold.tag(i)) ? 1 : 0;
                }
                baselineTokens += gold.size();
            }
            if (raw != null) {
                String text = entry.text();
                madeUpText |= text == null;
                raw.add(gold, text, entry.startsParagraph());
            }
            return predicted;
        }

        void endFold() {
            Share after = evaluation.accuracy();
            folds.add(new Share(after.count() - before.count(), after.total() - before.total()).fraction());
        }

        void warn(Consumer<String> warnings) {
            if (madeUpText) {
                warnings.accept("the corpus has no running text, so --raw joined the words of each sentence:"
                        + " with spaces, unless they are Chinese or Japanese");
            }
            checkTagSets(warnings);
        }

        private void checkTagSets(Consumer<String> warnings) {
            Set<String> own = Set.copyOf(tagging.names);
            Map<String, Score> byTag = evaluation.byTag();
            List<String> foreign =
                    byTag.keySet().stream().filter(tag -> !own.contains(tag)).toList();
            long tokens = byTag.entrySet().stream()
                    .filter(tag -> !own.contains(tag.getKey()))
                    .mapToLong(tag -> tag.getValue().gold())
                    .sum();
            double overlap = 1 - (double) tokens / evaluation.accuracy().total();
            if (!induced && overlap < MOSTLY_OVERLAPS) {
                warnings.accept(String.format(
                        Locale.ROOT,
                        "the tag sets of %s and the corpus %s: %.0f%% of the tokens have a tag that the model lacks,"
                                + " such as %s; choose another column with --tags, or map the tags with --map",
                        name,
                        overlap < BARELY_OVERLAPS ? "barely overlap" : "differ",
                        100 * (1 - overlap),
                        foreign.stream().limit(5).collect(Collectors.joining(" "))));
            }
        }
    }

    /** A session, with the names that its tag ids are scored under. */
    private static final class Tagging implements UnaryOperator<Sentence> {
        private final Tagger.Session session;
        private final List<String> names;

        Tagging(Tagger tagger, @Nullable TagMap map) {
            session = tagger.newSession();
            List<String> own = tagger.tagSet().names();
            names = map == null ? own : own.stream().map(map::apply).toList();
        }

        @Override
        public Sentence apply(Sentence words) {
            int[] ids = new int[words.size()];
            session.tag(words, ids);
            List<String> tags = new ArrayList<>(ids.length);
            for (int id : ids) {
                tags.add(names.get(id));
            }
            return words.withTags(tags);
        }
    }
}
