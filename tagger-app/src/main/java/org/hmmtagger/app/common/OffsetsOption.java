package org.hmmtagger.app.common;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --offsets}. */
public final class OffsetsOption {
    @Option(
            names = "--offsets",
            paramLabel = "UNIT",
            description = "What the offsets in JSON count: utf16 (the default), or codepoints as Python does.")
    @Nullable
    String unit;

    public void check() {
        if (unit != null && !unit.equalsIgnoreCase("utf16") && !countsCodePoints()) {
            throw new UsageException("--offsets is utf16 or codepoints, not '" + unit + "'");
        }
    }

    public boolean countsCodePoints() {
        return "codepoints".equalsIgnoreCase(unit);
    }
}
