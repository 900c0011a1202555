package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.io.internal.sequences.Reading;
import org.hmmtagger.io.internal.sequences.SeriesCollector;
import org.hmmtagger.report.internal.hmm.FitReport;
import org.hmmtagger.train.SeriesFit;
import org.hmmtagger.train.SeriesFitter;
import org.hmmtagger.train.SeriesSet;
import org.hmmtagger.train.internal.sequences.Starts;
import org.jspecify.annotations.Nullable;

/** What {@code hmm fit} does with numbers. */
final class SeriesFitting {
    private final FitJob job;
    private final SeriesCollector data = new SeriesCollector();

    SeriesFitting(FitJob job) {
        this.job = job;
    }

    FitReport fit(EmissionFamily family, @Nullable SeriesHmm given) throws IOException {
        SeriesFitter fitter = fitter(given != null);
        Reading reading = job.input().reading(job.console());
        reading = given == null ? reading.of(family) : reading.of(new AnyHmm.OfSeries(given));
        job.input().read(job.file(), reading, job.console(), job.picture().watching(data));
        if (data.series().isEmpty()) {
            throw new BadInputException(job.input().source(job.file()) + ": there is no row to fit a model to");
        }
        List<SeriesFit> fits = new ArrayList<>();
        if (given != null) {
            fits.add(fitter.fit(labelledBy(given.states()), given));
        } else {
            for (int size : job.start().sizes(data.labels().size())) {
                Vocabulary states = Starts.stateNames(data.labels(), size);
                try {
                    fits.add(fitter.fit(
                            labelledBy(states), states, family, job.emission().settings()));
                } catch (IllegalArgumentException e) {
                    throw UsageException.of(e);
                }
            }
        }
        if (job.picture().isWanted()) {
            Decoder decoder = new Decoder();
            data.pieces(SeriesFit.best(fits).model())
                    .forEach(piece -> job.picture().add(piece, decoder));
        }
        return FitReport.ofSeries(fits);
    }

    private SeriesSet labelledBy(Vocabulary states) {
        return SeriesSet.of(data.columns(), data.series(), data.stateIds(states));
    }

    private SeriesFitter fitter(boolean hasStart) {
        if (job.start().dictionaryFile != null || job.start().random || job.run().priorFile != null) {
            throw new UsageException("--dictionary, --random and --prior-from are for symbols, not numbers");
        }
        Integer restarts = job.run().restarts;
        boolean oneRun = restarts == null ? hasStart : restarts == 0;
        SeriesFitter fitter =
                SeriesFitter.defaults().withOptions(run -> job.run().applyTo(run, !oneRun, job.console()));
        fitter = job.start().end ? fitter.withEnd() : fitter;
        Double floor = job.emission().varianceFloor;
        try {
            return floor == null ? fitter : fitter.withVarianceFloor(floor);
        } catch (IllegalArgumentException e) {
            throw UsageException.of(e);
        }
    }
}
