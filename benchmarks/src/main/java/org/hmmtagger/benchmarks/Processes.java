package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Times whole processes, with their output written to a file. Peak memory needs GNU time. */
final class Processes {
    static final Path IMAGE = Data.ROOT.resolve("tagger-app/target/image");

    private static final Path TIME = Path.of("/usr/bin/time");

    /** Wall time, and the peak resident set in millions of bytes or NaN. */
    record Cost(double seconds, double megabytes) {}

    private Processes() {}

    static ProcessBuilder tagger(Object... args) {
        return command(Stream.of(IMAGE.resolve("bin/tagger")), args);
    }

    /** Returns a command of the machine's own JDK. */
    static ProcessBuilder java(Object... args) {
        return command(Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")), args);
    }

    private static ProcessBuilder command(Stream<Object> program, Object[] args) {
        return new ProcessBuilder(Stream.concat(program, Arrays.stream(args))
                .map(Object::toString)
                .toList());
    }

    static Cost measure(ProcessBuilder command) throws IOException, InterruptedException {
        Path peak = Data.work("peak.txt");
        Path log = Data.work("stderr.txt");
        List<String> plain = command.command();
        if (Files.isExecutable(TIME)) {
            command.command(Stream.concat(Stream.of(TIME.toString(), "-f", "%M", "-o", peak.toString()), plain.stream())
                    .toList());
        }
        Files.deleteIfExists(Data.work("stdout.txt"));
        command.redirectOutput(Data.work("stdout.txt").toFile()).redirectError(log.toFile());
        long start = System.nanoTime();
        int status = command.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        command.command(plain);
        if (status != 0) {
            throw new IOException(plain + " failed: " + Files.readString(log));
        }
        return new Cost(
                seconds,
                Files.isExecutable(TIME) ? Long.parseLong(Files.readString(peak).strip()) * 1024 / 1e6 : Double.NaN);
    }

    /** Runs the commands in turn, several times over, and returns the run of median time of each. */
    static List<Cost> medians(int runs, ProcessBuilder... commands) throws IOException, InterruptedException {
        Cost[][] costs = new Cost[commands.length][runs];
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < commands.length; i++) {
                costs[i][run] = measure(commands[i]);
            }
        }
        List<Cost> medians = new ArrayList<>();
        for (Cost[] ofOne : costs) {
            Arrays.sort(ofOne, Comparator.comparingDouble(Cost::seconds));
            medians.add(ofOne[runs / 2]);
        }
        return medians;
    }
}
