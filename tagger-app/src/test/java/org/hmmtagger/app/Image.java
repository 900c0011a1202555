package org.hmmtagger.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the built image, for the tests named *IT. */
public final class Image {
    public static final Path FOLDER = Path.of(System.getProperty("root.dir"), "tagger-app/target/image");
    public static final Path LAUNCHER = FOLDER.resolve("bin/tagger");

    private Image() {}

    public static ProcessBuilder command(Object... args) {
        return new ProcessBuilder(Stream.concat(Stream.of(LAUNCHER), Arrays.stream(args))
                .map(Object::toString)
                .toList());
    }

    public static Run run(Object... args) throws IOException, InterruptedException {
        return finish(command(args));
    }

    /** Runs any process to its end, with nothing on standard input. */
    public static Run finish(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("out", ".txt");
        Path err = Files.createTempFile("err", ".txt");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(10, TimeUnit.MINUTES)) {
                throw new AssertionError("it hangs: " + command.command());
            }
            return new Run(process.exitValue(), Files.readString(out, UTF_8), Files.readString(err, UTF_8));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
