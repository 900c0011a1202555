package org.hmmtagger.train.internal.tagger;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.internal.Settings;
import org.hmmtagger.core.internal.Workers;
import org.hmmtagger.core.internal.spans.SpanRules;
import org.hmmtagger.core.lattice.SpanTags;
import org.hmmtagger.core.method.Setting;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.decode.internal.tagger.Caseless;
import org.hmmtagger.decode.internal.tagger.Contexts;
import org.hmmtagger.decode.internal.tagger.Costs;
import org.hmmtagger.decode.internal.tagger.Extras;
import org.hmmtagger.decode.internal.tagger.HmmTagger;
import org.hmmtagger.decode.internal.tagger.PerfectHash;
import org.hmmtagger.decode.internal.tagger.Words;
import org.hmmtagger.smoothing.Smoother;
import org.hmmtagger.train.internal.CheckedSmoother;

/** Trains the HMM tagger: count, estimate, compile. */
public final class HmmTrainer implements Trainer {
    private static final Setting ORDER = new Setting(
            "order",
            "2",
            "2 looks back two words and gives frequent words states of their own; 1 is the plain bigram model.");
    private static final Setting SMOOTHING =
            new Setting("smoothing", "witten-bell:weight=6", "How to estimate transitions, as NAME or NAME:KEY=VALUE.");
    private static final Setting BEAM = new Setting(
            "beam", "5", "Drop paths whose log probability is this far behind the best; 0 searches exactly.");
    private static final Setting UNICODE_CLASSES = new Setting(
            "unicode-classes",
            "false",
            "Tag unseen currency signs, emoji and words in foreign scripts like those of the corpus.");
    private static final Setting RUNNERS_UP = new Setting(
            "runners-up", "false", "Give every word a second candidate, so that no tag is certain by default.");
    private static final Setting TEMPERATURE =
            new Setting("temperature", "1", "Above 1 lowers the confidences, and below 1 raises them; no tag changes.");
    private static final Setting EXACT_COUNTS = new Setting(
            "exact-counts",
            Integer.toString(Events.FIRST_LIMIT),
            "How many distinct counts to hold before the rarest forget their first word. More takes more memory.");
    private static final Setting TUNING = new Setting(
            "tuning",
            "0",
            "Passes that correct the counted scores by their mistakes; the corpus is then held in memory.");
    private static final List<Setting> SETTINGS =
            List.of(ORDER, SMOOTHING, BEAM, UNICODE_CLASSES, RUNNERS_UP, TEMPERATURE, EXACT_COUNTS, TUNING);

    private static final int MOST_PASSES = 100;

    /** The share of the bytes for words that goes to those with case, when there are also those without. */
    private static final double CASED_SHARE = 0.5;

    /** The least cost of a runner-up. */
    private static final int RUNNER_UP_COST = 6 * Costs.PER_NAT + 1;

    /** The second-order model sees each neighbour twice, in transition and in emission, so each view counts for less. */
    private static final double SECOND_ORDER_POWER = 0.85;

    /** The log weight of a cost unit, by order. A tenth would make the second-order model too sure of itself. */
    private static final double[] LOG_PER_COST = {13.0 / 128, 10.0 / 128};

    /** Called by the service loader. */
    public HmmTrainer() {}

    private record Choices(
            int order,
            Smoother smoother,
            int beam,
            boolean unicodeClasses,
            boolean runnersUp,
            double temperature,
            Training training) {
        static Choices of(Training training) {
            Settings.check(SETTINGS, training);
            double beam = training.number(BEAM, 0, 1000);
            return new Choices(
                    training.integer(ORDER, 1, 2),
                    CheckedSmoother.named(training.text(SMOOTHING)),
                    beam == 0 ? HmmTagger.EXACT : (int) Math.round(beam * Costs.PER_NAT),
                    training.flag(UNICODE_CLASSES),
                    training.flag(RUNNERS_UP),
                    training.number(TEMPERATURE, 0.2, 5),
                    training);
        }
    }

    @Override
    public String method() {
        return HmmTagger.METHOD;
    }

    @Override
    public List<Setting> settings() {
        return SETTINGS;
    }

    @Override
    public boolean usesLexicon() {
        return true;
    }

    @Override
    public boolean handlesCase() {
        return true;
    }

    @Override
    public boolean prunes() {
        return true;
    }

    @Override
    public Tagger train(Iterable<Sentence> corpus, Training training) {
        Choices choices = Choices.of(training);
        Events events = new Events(training.integer(EXACT_COUNTS, 1000, 100_000_000));
        int passes = training.integer(TUNING, 0, MOST_PASSES);
        Tuner.Corpus kept = new Tuner.Corpus();
        for (Sentence sentence : corpus) {
            events.add(sentence);
            if (passes > 0) {
                kept.add(sentence);
            }
        }
        HmmTagger tagger = estimate(new Census(events), choices);
        if (passes > 0) {
            new Tuner(tagger).tune(kept, passes, training);
        }
        return tagger;
    }

    /** Returns the tagger of what was counted. */
    public static Tagger estimate(Events events, Training training) {
        if (training.integer(TUNING, 0, MOST_PASSES) > 0) {
            throw new IllegalArgumentException("tuning needs the sentences, so it cannot be done from counts alone");
        }
        return estimate(new Census(events), Choices.of(training));
    }

    private static HmmTagger estimate(Census census, Choices choices) {
        try (Workers workers = new Workers(Math.min(2, choices.training().threads()))) {
            return estimate(census, choices, workers);
        }
    }

    private static HmmTagger estimate(Census census, Choices choices, Workers workers) {
        double power = choices.order() == 1 ? 1 : SECOND_ORDER_POWER;
        Training training = choices.training();
        Budget budget = new Budget(training.maxBytes());
        Workers.Pending<Guesses> guessing =
                workers.start(() -> new Guesses(census, census.forms, false, training.lexicon(), budget));
        States states = new States(census, choices.order() == 1, training.anyCase(), budget);
        Tallies tallies = new Tallies(census, states);
        PreviousTags previousTags = new PreviousTags(states, tallies);
        Contexts contexts = new ContextCompiler(
                        states,
                        new NextTags(census, states, tallies, choices.smoother(), choices.order(), budget),
                        previousTags,
                        new StatePairs(census, states, tallies, previousTags, budget),
                        power)
                .compile();
        List<String> scripts = choices.unicodeClasses() ? UnseenForms.scripts(census.forms) : List.of();
        int runnerUpCost = choices.runnersUp() ? RUNNER_UP_COST : 0;
        BiFunction<List<Form>, Guesses, WordCompiler> compiler = (forms, guesses) -> new WordCompiler(
                UnseenForms.addTo(forms, guesses, scripts),
                new Emissions(census, states, previousTags, guesses, power, runnerUpCost),
                guesses.plain,
                states.tagTable(),
                budget);
        WordCompiler cased = compiler.apply(census.forms, guessing.await());
        DoubleFunction<Caseless> caseless = training.anyCase() ? caseless(census, compiler, training, budget) : null;
        // A whole number of 1024ths keeps the sums of a lattice exact.
        double logPerCost = Math.rint(1024 * LOG_PER_COST[choices.order() - 1] / choices.temperature()) / 1024;
        HmmTagger.Search search = new HmmTagger.Search(choices.beam(), logPerCost, marksSpans(census, tallies));
        return budget.fit(wordBytes -> {
            Words words = cased.compile(caseless == null ? wordBytes : CASED_SHARE * wordBytes);
            Extras extras = new Extras(
                    caseless == null ? null : caseless.apply((1 - CASED_SHARE) * wordBytes),
                    cased.listedWords(),
                    choices.runnersUp(),
                    scripts);
            return new HmmTagger(census.tagSet, words, contexts, census.tagCosts(power), search, extras);
        });
    }

    /** Returns what makes the caseless tables, given the bytes for their words. */
    private static DoubleFunction<Caseless> caseless(
            Census census, BiFunction<List<Form>, Guesses, WordCompiler> compiler, Training training, Budget budget) {
        List<Form> merged = census.caselessForms();
        WordCompiler words = compiler.apply(merged, new Guesses(census, merged, true, training.lexicon(), budget));
        PerfectHash capitals = Capitals.of(census, merged, budget.capitals());
        return bytes -> new Caseless(words.compile(bytes), capitals);
    }

    private static boolean marksSpans(Census census, Tallies tallies) {
        SpanTags scheme = SpanTags.of(census.tagSet);
        if (scheme == null) {
            return false;
        }
        int boundary = census.tags();
        double[] counts = new double[boundary + 1];
        double spans = 0;
        double slips = 0;
        for (int tag = 0; tag <= boundary; tag++) {
            tallies.afterTag.counts(tag, counts);
            for (int next = 0; next < boundary; next++) {
                slips += (tag == boundary ? scheme.canStart(next) : scheme.canFollow(tag, next)) ? 0 : counts[next];
                spans += scheme.canStart(next) && scheme.type(next) != null ? counts[next] : 0;
            }
        }
        return SpanRules.areKept((long) spans, (long) slips);
    }
}
