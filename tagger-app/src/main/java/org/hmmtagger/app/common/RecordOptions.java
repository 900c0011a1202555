package org.hmmtagger.app.common;

import org.hmmtagger.io.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How tables and JSON Lines are read. */
public final class RecordOptions {
    @Option(
            names = "--field",
            paramLabel = "NAME",
            description = "The column of a table, or the key of JSON Lines, that holds the text.")
    public @Nullable String field;

    @Option(names = "--skip-broken", description = "Skip and count the records that cannot be read, rather than stop.")
    boolean skipsBroken;

    public ReadOptions applyTo(ReadOptions options) {
        ReadOptions chosen = field == null ? options : options.withField(field);
        return skipsBroken ? chosen.withBrokenRecordsSkipped() : chosen;
    }
}
