package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.hmm.FitReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "Learns a model from unlabelled or partly labelled sequences, by Baum-Welch.")
final class FitCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = SequenceOptions.FILE_HELP)
    String file = "-";

    @Mixin
    ModelOutputOption output = new ModelOutputOption();

    @Mixin
    StartOptions start = new StartOptions();

    @Mixin
    FamilyOptions emission = new FamilyOptions();

    @Option(
            names = "--labelled",
            description =
                    "Reads symbol/STATE as a label, as --init always does. Alone, it makes the labels the states.")
    boolean labelled;

    @Mixin
    RunOptions run = new RunOptions();

    @Option(names = "--json", description = "With -o, prints the report as an object.")
    boolean json;

    @Mixin
    PictureOption picture = new PictureOption();

    @Mixin
    SmoothingOption smoothing = new SmoothingOption();

    @Mixin
    SequenceOptions input = new SequenceOptions();

    FitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        start.check(labelled || input.labels != null);
        if (json && output.isStandardOutput()) {
            throw new UsageException("--json prints the report, so the model needs -o");
        }
        if (picture.file != null
                && !output.isStandardOutput()
                && picture.file
                        .toAbsolutePath()
                        .normalize()
                        .equals(Path.of(output.file).toAbsolutePath().normalize())) {
            throw new UsageException("-o and --svg name the same file");
        }
        List<FitReport> result = new ArrayList<>();
        picture.draw(() -> output.write(console, () -> {
            result.add(fit());
            return result.get(0).model();
        }));
        FitReport report = result.get(0);
        report.warnings().forEach(console);
        if (json) {
            Json.writeLine(report.toJson(), console.out());
        } else {
            (output.isStandardOutput() ? console.err() : console.out())
                    .append(report.toText())
                    .flush();
        }
        return 0;
    }

    private FitReport fit() throws IOException {
        AnyHmm given = start.modelFile == null ? null : smoothing.readModel(start.modelFile, console);
        EmissionFamily family = emission.family(given);
        if (family != null && labelled && input.labels == null) {
            throw new UsageException(
                    "--labelled reads symbol/STATE; for numbers, name the column of states with --labels");
        }
        FitJob job = new FitJob(file, input, start, emission, run, picture, console);
        return family == null
                ? new SymbolFitting(job).fit(given, labelled)
                : new SeriesFitting(job).fit(family, given instanceof AnyHmm.OfSeries series ? series.hmm() : null);
    }
}
