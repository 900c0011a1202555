package org.hmmtagger.core;

import java.io.Serializable;
import java.util.function.Consumer;

/**
 * The choice that would help with a fault or a warning. The message says it in plain words, and a front end can add how
 * that choice is made there, such as by a flag.
 *
 * @param choice one of the constants here, or the name of a trainer's setting
 * @param value what to choose, or the empty string if only the user can know
 */
public record Remedy(String choice, String value) implements Serializable {
    /** The choice of the input's encoding. */
    public static final String ENCODING = "encoding";

    /** The choice of the input's format. */
    public static final String FORMAT = "format";

    /** The choice of the model. */
    public static final String MODEL = "model";

    /** The choice of the column that holds the tags. */
    public static final String TAG_COLUMN = "tag column";

    /** The choice of the column or key that holds the text of a record. */
    public static final String FIELD = "field";

    /** The choice to pass over records that are broken. */
    public static final String SKIP_BROKEN = "skip-broken";

    /** The choice of the output's format. */
    public static final String OUTPUT_FORMAT = "to";

    /** A consumer of warnings that also wants their remedies. */
    public interface Listener extends Consumer<String> {
        /** Takes a warning, and the choice that would help. */
        void accept(String warning, Remedy remedy);
    }

    /** Hands over a warning, with this remedy if the consumer is a {@link Listener}. */
    public void warn(Consumer<String> warnings, String warning) {
        if (warnings instanceof Listener listener) {
            listener.accept(warning, this);
        } else {
            warnings.accept(warning);
        }
    }
}
