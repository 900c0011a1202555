package org.hmmtagger.train.internal.tagger;

import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.internal.Settings;
import org.hmmtagger.core.internal.Workers;
import org.hmmtagger.core.internal.spans.SpanRules;
import org.hmmtagger.core.lattice.SpanTags;
import org.hmmtagger.core.method.Setting;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.decode.internal.tagger.Contexts;
import org.hmmtagger.decode.internal.tagger.Costs;
import org.hmmtagger.decode.internal.tagger.Guesser;
import org.hmmtagger.decode.internal.tagger.HmmTagger;
import org.hmmtagger.decode.internal.tagger.Lexicon;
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
    private static final List<Setting> SETTINGS = List.of(ORDER, SMOOTHING, BEAM);

    /** The second-order model sees each neighbour twice, in transition and in emission, so each view counts for less. */
    private static final double SECOND_ORDER_POWER = 0.85;

    /** The log weight of a cost unit, by order. A tenth would make the second-order model too sure of itself. */
    private static final double[] LOG_PER_COST = {13.0 / 128, 10.0 / 128};

    /** Called by the service loader. */
    public HmmTrainer() {}

    private record Choices(int order, Smoother smoother, int beam, int threads) {
        static Choices of(Training training) {
            Settings.check(SETTINGS, training);
            double beam = training.number(BEAM, 0, 1000);
            return new Choices(
                    training.integer(ORDER, 1, 2),
                    CheckedSmoother.named(training.text(SMOOTHING)),
                    beam == 0 ? HmmTagger.EXACT : (int) Math.round(beam * Costs.PER_NAT),
                    training.threads());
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
    public Tagger train(Iterable<Sentence> corpus, Training training) {
        Choices choices = Choices.of(training);
        Events events = new Events();
        corpus.forEach(events::add);
        return estimate(new Census(events), choices);
    }

    /** Returns the tagger of what was counted. */
    public static Tagger estimate(Events events, Training training) {
        return estimate(new Census(events), Choices.of(training));
    }

    private static Tagger estimate(Census census, Choices choices) {
        try (Workers workers = new Workers(Math.min(2, choices.threads()))) {
            return estimate(census, choices, workers);
        }
    }

    private static Tagger estimate(Census census, Choices choices, Workers workers) {
        double power = choices.order() == 1 ? 1 : SECOND_ORDER_POWER;
        Lexicon seenTags = census.seenTags();
        Workers.Pending<Guesser> guessing = workers.start(() -> GuesserTrainer.train(census, seenTags));
        States states = new States(census, choices.order() == 1);
        Tallies tallies = new Tallies(census, states);
        PreviousTags previousTags = new PreviousTags(states, tallies);
        Contexts contexts = new ContextCompiler(
                        states,
                        new NextTags(census, states, tallies, choices.smoother(), choices.order()),
                        previousTags,
                        new StatePairs(census, states, tallies, previousTags),
                        power)
                .compile();
        Guesser guesser = guessing.await();
        Emissions emissions = new Emissions(census, states, previousTags, guesser, seenTags, power);
        return new HmmTagger(
                census.tagSet,
                census.lexicon(states.tagTable(), emissions::listing),
                guesser,
                contexts,
                census.tagCosts(power),
                new HmmTagger.Search(choices.beam(), LOG_PER_COST[choices.order() - 1], marksSpans(census, tallies)));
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
