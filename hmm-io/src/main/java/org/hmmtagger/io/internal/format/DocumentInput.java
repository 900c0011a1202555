package org.hmmtagger.io.internal.format;

import java.io.IOException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.io.DocumentFormat;
import org.hmmtagger.io.internal.text.FileNames;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** What a document format sees of an input. */
public final class DocumentInput implements DocumentFormat.Input {
    private static final int HEAD = 1 << 15;
    private static final int NAMED_FAULTS = 10;

    private final Lines lines;
    private final Settings settings;
    private final String head;
    private @Nullable String whole;
    private long skipped;

    public DocumentInput(Lines lines, Settings settings) throws IOException {
        this.lines = lines;
        this.settings = settings;
        Sample.of(lines);
        head = lines.peek(HEAD);
    }

    @Override
    public String name() {
        return lines.name();
    }

    @Override
    public String extension() {
        return FileNames.extension(lines.name());
    }

    @Override
    public String head() {
        return head;
    }

    @Override
    public @Nullable String field() {
        return settings.field();
    }

    @Override
    public boolean needsByteOrderMark() {
        return lines.isMarkedOrLegacy();
    }

    @Override
    public String text(int longest) throws IOException {
        StringBuilder text = new StringBuilder();
        do {
            if (lines.buffered() > longest - text.length()) {
                throw new BadInputException(
                        name() + ": the document is longer than the limit of " + longest + " characters");
            }
            text.append(lines.take(lines.buffered()));
        } while (lines.fill());
        whole = text.toString();
        return whole;
    }

    /** Returns what {@link #text} returned, or null if the input is being streamed. */
    @Nullable
    String whole() {
        return whole;
    }

    @Override
    public @Nullable String nextLine() throws IOException {
        return lines.nextWithEnding();
    }

    @Override
    public void reject(long line, String cause) {
        if (!settings.skipsBroken()) {
            throw BadInputException.at(name(), line, cause + "; mend the record, or skip broken ones")
                    .withRemedy(Remedy.SKIP_BROKEN, "");
        } else if (skipped++ < NAMED_FAULTS) {
            warn(name() + ":" + line + ": " + cause);
        }
    }

    @Override
    public void warn(String message) {
        settings.warn(message);
    }

    void finish() {
        if (skipped > 0) {
            warn(name() + ": skipped " + skipped + (skipped == 1 ? " broken record" : " broken records"));
        }
    }
}
