package org.hmmtagger.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the programs that some tests need. */
public final class Programs {
    private Programs() {}

    /** Returns the program, skipping the test without it. Under {@code CI=true} a missing program fails the test. */
    public static Path find(String name) {
        // Debian keeps servers outside an ordinary user's PATH.
        String folders = System.getenv("PATH") + File.pathSeparator + "/usr/sbin";
        for (String folder : folders.split(File.pathSeparator, -1)) {
            if (Files.isExecutable(Path.of(folder, name))) {
                return Path.of(folder, name);
            }
        }
        if ("true".equals(System.getenv("CI"))) {
            throw new AssertionError("CI needs " + name);
        }
        return abort("needs " + name);
    }
}
