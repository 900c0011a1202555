package org.hmmtagger.io.internal.format;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.io.DocumentFormat;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.text.ByteInput;
import org.hmmtagger.io.internal.text.DecodingReader;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** The contents of {@code ReadOptions}. Without a tokenizer, the input must have tags. */
public record Settings(
        @Nullable Tokenizer tokenizer,
        @Nullable Format format,
        @Nullable Charset encoding,
        Column tagColumn,
        @Nullable UnaryOperator<String> tagMapping,
        boolean layers,
        boolean untaggedWords,
        @Nullable Consumer<String> warnings,
        @Nullable LongConsumer progress,
        @Nullable Tokenizer documentTokenizer,
        @Nullable DocumentFormat document,
        @Nullable String field,
        boolean skipsBroken) {

    /** Settings while one of them is being changed. */
    public static final class Draft {
        public @Nullable Tokenizer tokenizer;
        public @Nullable Format format;
        public @Nullable Charset encoding;
        public Column tagColumn = Column.DEFAULT;
        public @Nullable UnaryOperator<String> tagMapping;
        public boolean layers;
        public boolean untaggedWords;
        public @Nullable Consumer<String> warnings;
        public @Nullable LongConsumer progress;
        public @Nullable Tokenizer documentTokenizer;
        public @Nullable DocumentFormat document;
        public @Nullable String field;
        public boolean skipsBroken;

        public Settings build() {
            return new Settings(
                    tokenizer,
                    format,
                    encoding,
                    tagColumn,
                    tagMapping,
                    layers,
                    untaggedWords,
                    warnings,
                    progress,
                    documentTokenizer,
                    document,
                    field,
                    skipsBroken);
        }
    }

    public Draft draft() {
        Draft draft = new Draft();
        draft.tokenizer = tokenizer;
        draft.format = format;
        draft.encoding = encoding;
        draft.tagColumn = tagColumn;
        draft.tagMapping = tagMapping;
        draft.layers = layers;
        draft.untaggedWords = untaggedWords;
        draft.warnings = warnings;
        draft.progress = progress;
        draft.documentTokenizer = documentTokenizer;
        draft.document = document;
        draft.field = field;
        draft.skipsBroken = skipsBroken;
        return draft;
    }

    public boolean needsTags() {
        return tokenizer == null;
    }

    void warn(String message) {
        if (warnings != null) {
            warnings.accept(message);
        }
    }

    void warn(String message, Remedy remedy) {
        if (warnings != null) {
            remedy.warn(warnings, message);
        }
    }

    public Lines lines(ByteInput input) {
        return new Lines(new DecodingReader(input, encoding, warnings), input.name(), input.isLive());
    }
}
