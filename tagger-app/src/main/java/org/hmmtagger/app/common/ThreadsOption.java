package org.hmmtagger.app.common;

import picocli.CommandLine.Option;

/** The option {@code --threads}. */
public final class ThreadsOption {
    private static final int MOST = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The result does not depend on it. The default is all cores.")
    public int given = Math.min(MOST, Runtime.getRuntime().availableProcessors());

    public int count() {
        if (given < 1 || given > MOST) {
            throw new UsageException("--threads must be from 1 to " + MOST + ", not " + given);
        }
        return given;
    }
}
