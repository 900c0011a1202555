package org.hmmtagger.io.internal;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.text.ByteInput;
import org.hmmtagger.io.internal.text.DecodingReader;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** The contents of {@code ReadOptions}. Without a tokenizer, every word must have a tag. */
public record Settings(
        @Nullable Tokenizer tokenizer,
        @Nullable Format format,
        @Nullable Charset encoding,
        String tagColumn,
        @Nullable Consumer<String> warnings,
        @Nullable LongConsumer progress) {

    public boolean needsTags() {
        return tokenizer == null;
    }

    public void warn(String message) {
        if (warnings != null) {
            warnings.accept(message);
        }
    }

    public Lines lines(ByteInput input) {
        return new Lines(new DecodingReader(input, encoding, warnings), input.name(), input.isLive());
    }
}
