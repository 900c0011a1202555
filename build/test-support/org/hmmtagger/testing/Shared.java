package org.hmmtagger.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the corpora and reference figures that lie beside the checkout, in {@code ../shared}. */
public final class Shared {
    private Shared() {}

    /** Returns the file, skipping the test without it. Under {@code CI=true} a missing file fails the test. */
    public static Path file(String relative) {
        Path path = Path.of(System.getProperty("shared.dir", "../../shared"), relative)
                .normalize();
        if ("true".equals(System.getenv("CI")) && !Files.exists(path)) {
            throw new AssertionError("CI needs " + path);
        }
        assumeTrue(Files.exists(path), "needs " + path);
        return path;
    }
}
