package org.hmmtagger.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.HmmSampler;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.train.BaumWelch.Table;
import org.hmmtagger.train.internal.em.Tables;

class BaumWelchPropertiesTest {
    @Property(seed = "1", tries = 150)
    void noIterationLowersTheObjectiveOrMovesWhatIsFixed(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Hmm start = modelWithZeros(random);
        Table frozen = random.nextBoolean() ? Table.values()[random.nextInt(3)] : null;
        List<BaumWelch.Iteration> heard = new ArrayList<>();
        BaumWelch fitter = BaumWelch.defaults()
                .withIterations(12)
                .withTolerance(0)
                .withRestarts(1)
                .withListener(heard::add);
        for (Table table : Table.values()) {
            fitter = fitter.withPrior(table, random.nextBoolean() ? 0 : random.nextDouble(2));
        }
        (frozen == null ? fitter : fitter.withFrozen(frozen)).fit(start, partlyLabelled(start, random));
        assertThat(heard).hasSize(26);
        for (int i = 1; i < heard.size(); i++) {
            BaumWelch.Iteration now = heard.get(i);
            if (now.number() > 0) {
                assertThat(now.objective()).isGreaterThan(heard.get(i - 1).objective() - 1e-9);
            }
            assertThat(now.model().isNormalized()).isTrue();
            for (Table table : Table.values()) {
                double[] before = cells(start, table);
                double[] after = cells(now.model(), table);
                assertThat(IntStream.range(0, before.length).filter(cell -> table == frozen || before[cell] == 0))
                        .allMatch(cell -> after[cell] == before[cell]);
            }
        }
    }

    @Property(seed = "2", tries = 50)
    void eachLikelihoodBelongsToItsModel(@ForAll long seed) {
        Hmm start = modelWithZeros(new SplittableRandom(seed));
        int[] symbols = start.encode(new HmmSampler(start, seed).next(30).words());
        List<BaumWelch.Iteration> heard = new ArrayList<>();
        Fit fit = BaumWelch.defaults()
                .withIterations(5)
                .withListener(heard::add)
                .fit(start, TrainingSet.of(List.of(symbols)));
        assertThat(heard.get(fit.iterations()).model()).isSameAs(fit.model());
        for (BaumWelch.Iteration iteration : heard) {
            assertThat(fit.logLikelihoods().get(iteration.number()))
                    .isCloseTo(new Decoder().logSum(iteration.model().lattice(symbols)), within(1e-9));
        }
    }

    private static double[] cells(Hmm model, Table table) {
        int size = model.states().size();
        return switch (table) {
            case START -> IntStream.range(0, size).mapToDouble(model::start).toArray();
            case TRANSITION ->
                IntStream.range(0, size * size + size)
                        .mapToDouble(i -> i < size ? model.end(i) : model.transition(i % size, i / size - 1))
                        .toArray();
            case EMISSION ->
                IntStream.range(0, size * model.symbols().size())
                        .mapToDouble(i -> model.emission(i % size, i / size))
                        .toArray();
        };
    }

    private static Hmm modelWithZeros(SplittableRandom random) {
        Tables tables = new Tables(names(random.nextInt(1, 10)), names(random.nextInt(1, 6)), random.nextBoolean());
        double zeros = 0.4 * random.nextInt(3);
        for (Table table : Table.values()) {
            for (double[] row : table.rowsOf(tables)) {
                Arrays.setAll(row, cell -> random.nextDouble() < zeros ? 0 : random.nextDouble());
                row[random.nextInt(row.length)] += 0.1;
                if (table == Table.TRANSITION) {
                    // Every state can end, so a sample that is cut short is possible.
                    row[row.length - 1] += 0.1;
                }
                Tables.normalise(row);
            }
        }
        return tables.toModel();
    }

    private static TrainingSet partlyLabelled(Hmm model, SplittableRandom random) {
        HmmSampler sampler = new HmmSampler(model, random.nextLong());
        double labelled = random.nextBoolean() ? 0 : 0.3;
        List<int[]> symbols = new ArrayList<>();
        List<int[]> states = new ArrayList<>();
        for (int i = random.nextInt(1, 6); i > 0; i--) {
            Sentence sample = sampler.next(random.nextInt(1, 15));
            symbols.add(model.encode(sample.words()));
            states.add(sample.tags().stream()
                    .mapToInt(tag ->
                            random.nextDouble() < labelled ? model.states().id(tag) : TrainingSet.UNLABELLED)
                    .toArray());
        }
        return TrainingSet.of(symbols, states);
    }

    private static Vocabulary names(int count) {
        return Vocabulary.of(
                IntStream.range(0, count).mapToObj(Integer::toString).toList());
    }
}
