import org.jspecify.annotations.NullMarked;

/** Corpus formats, encodings and model files. */
@NullMarked
module org.hmmtagger.io {
    requires transitive org.hmmtagger.core;
    requires com.fasterxml.jackson.core;
    requires com.github.albfernandez.juniversalchardet;
    requires de.siegmar.fastcsv;
    requires it.unimi.dsi.fastutil.core;

    exports org.hmmtagger.io;
    exports org.hmmtagger.io.internal.sequences to
            org.hmmtagger.app,
            org.hmmtagger.report;
    exports org.hmmtagger.io.internal.text to
            org.hmmtagger.documents,
            org.hmmtagger.report;

    uses org.hmmtagger.io.DocumentFormat;
}
