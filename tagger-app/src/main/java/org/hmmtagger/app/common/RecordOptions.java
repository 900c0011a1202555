package org.hmmtagger.app.common;

import org.hmmtagger.core.LineBreaks;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How tables, JSON Lines and the lines of raw text are read. */
public final class RecordOptions {
    @Option(
            names = "--field",
            paramLabel = "NAME",
            description = "The column of a table, or the key of JSON Lines, that holds the text.")
    public @Nullable String field;

    @Option(names = "--skip-broken", description = "Skip and count the records that cannot be read, rather than stop.")
    boolean skipsBroken;

    @Option(
            names = "--lines",
            paramLabel = "KIND",
            description = "sentence: each line of text is one. wrapped: a line break ends nothing. auto (the default):"
                    + " headings and list items end a sentence.")
    public LineBreaks lines = LineBreaks.AUTO;

    /** Returns a pipeline that cuts text as these options say. */
    public Pipeline applyTo(Pipeline pipeline) {
        return lines == LineBreaks.AUTO ? pipeline : pipeline.withLineBreaks(lines);
    }

    public ReadOptions applyTo(ReadOptions options) {
        ReadOptions chosen = field == null ? options : options.withField(field);
        return skipsBroken ? chosen.withBrokenRecordsSkipped() : chosen;
    }
}
