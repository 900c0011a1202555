package org.hmmtagger.app.train;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.io.TagMap;
import org.hmmtagger.pipeline.ModelTrainer;
import org.hmmtagger.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code train} that get more out of a corpus, whatever the method. */
final class LessonOptions {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,9})?) ?([KMG]?)B?");
    private static final Pattern WEIGHT = Pattern.compile("(.+)=(\\d{1,9})");

    @Option(
            names = "--teacher",
            paramLabel = "MODEL",
            description = "Also learn from the tags that this model gives to the --unlabelled text.")
    @Nullable
    String teacher;

    @Option(names = "--unlabelled", paramLabel = "FILE", description = "Text for the --teacher. Repeat it for more.")
    List<Path> unlabelled = new ArrayList<>();

    @Option(
            names = "--weight",
            paramLabel = "CORPUS=N",
            description = "Count one of the corpus's files or folders N times.")
    List<String> weights = new ArrayList<>();

    @Option(names = "--any-case", description = "Also suit text in small letters, capitals or title case.")
    boolean anyCase;

    @Option(
            names = "--max-size",
            paramLabel = "SIZE",
            description = "Prune the tagger to this many bytes, such as 500KB or 4MB.")
    @Nullable
    String maxSize;

    Training applyTo(Training training) {
        Training chosen = anyCase ? training.withAnyCase() : training;
        return maxSize == null ? chosen : chosen.withMaxBytes(bytes(maxSize));
    }

    private static long bytes(String size) {
        Matcher parts = SIZE.matcher(size.toUpperCase(Locale.ROOT));
        long bytes = 0;
        if (parts.matches()) {
            int digits = parts.group(2).isEmpty() ? 0 : 3 + 3 * "KMG".indexOf(parts.group(2));
            bytes = (long) new BigDecimal(parts.group(1)).movePointRight(digits).doubleValue();
        }
        if (bytes < 1) {
            throw new UsageException("--max-size must be a size such as 500KB or 4MB, not '" + size + "'");
        }
        return bytes;
    }

    /** Adds the weights, and the teacher with its tags renamed as the corpus's are. */
    ModelTrainer addTo(ModelTrainer plain, List<String> corpus, @Nullable TagMap map) throws IOException {
        ModelTrainer trainer = plain;
        for (String weight : weights) {
            Matcher parts = WEIGHT.matcher(weight);
            if (!parts.matches()) {
                throw new UsageException(
                        "--weight takes a file and a whole number, such as train.conllu=3, not '" + weight + "'");
            }
            Path place = Path.of(parts.group(1));
            if (corpus.stream().noneMatch(file -> overlap(Path.of(file), place))) {
                throw new UsageException("--weight names " + place + ", which is not given as part of the corpus");
            }
            trainer = trainer.withWeight(place, Integer.parseInt(parts.group(2)));
        }
        if ((teacher == null) != unlabelled.isEmpty()) {
            throw new UsageException("--teacher and --unlabelled need each other");
        }
        if (teacher == null) {
            return trainer;
        }
        Pipeline pipeline = Pipeline.load(teacher);
        String name = String.valueOf(Path.of(teacher).getFileName());
        return trainer.withTeacher(map == null ? pipeline : pipeline.withTagMap(map), name, unlabelled);
    }

    private static boolean overlap(Path one, Path other) {
        Path first = one.toAbsolutePath().normalize();
        Path second = other.toAbsolutePath().normalize();
        return first.startsWith(second) || second.startsWith(first);
    }
}
