package org.hmmtagger.io.internal.format;

import java.util.function.Consumer;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.io.Format;
import org.jspecify.annotations.Nullable;

/** Gives each of a writer's warnings once, however many threads and sentences have cause for it. */
public final class Notices {
    static final int NOT_UNIVERSAL = 1;
    static final int UNUSED_COLUMN = 2;
    static final int NO_TEXT = 4;

    private final @Nullable Consumer<String> warnings;
    private volatile int given;

    public Notices(@Nullable Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Tells whether a warning of this kind would still be heard. */
    boolean isDue(int kind) {
        return warnings != null && (given & kind) == 0;
    }

    synchronized void give(int kind, String warning, @Nullable Remedy remedy) {
        if (warnings == null || !isDue(kind)) {
            return;
        }
        given |= kind;
        if (remedy == null) {
            warnings.accept(warning);
        } else {
            remedy.warn(warnings, warning);
        }
    }

    /** Warns of a column that was asked for although neither the input nor the output has any. */
    public void checkUsed(Column column, Parsed source, Format target) {
        if (column.demanded() && isDue(UNUSED_COLUMN) && !hasColumns(source.format())) {
            if (target != Format.CONLLU && target != Format.COLUMNS) {
                give(
                        UNUSED_COLUMN,
                        "the tag column " + Strings.quote(column.name()) + " means nothing between the formats "
                                + source.format() + " and " + target,
                        new Remedy(Remedy.TAG_COLUMN, ""));
            }
        }
    }

    private static boolean hasColumns(Format read) {
        return read == Format.CONLLU
                || read == Format.COLUMNS
                || read == Format.VERTICAL
                || read == Format.JSON
                || read == Format.BNC;
    }
}
