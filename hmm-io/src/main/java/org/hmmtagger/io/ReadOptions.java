package org.hmmtagger.io;

import java.nio.charset.Charset;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.io.internal.Settings;
import org.jspecify.annotations.Nullable;

/** How to read a corpus. Immutable. The format and the encoding are detected unless they are given. */
public final class ReadOptions {
    private final Settings settings;
    private final @Nullable UnaryOperator<String> tagMapping;

    private ReadOptions(Settings settings, @Nullable UnaryOperator<String> tagMapping) {
        this.settings = settings;
        this.tagMapping = tagMapping;
    }

    /** Returns options for training and evaluation, under which a word without a tag is an error. */
    public static ReadOptions tagged() {
        return new ReadOptions(new Settings(null, null, null, "", null, null), null);
    }

    /** Returns options for input to a tagger: tags are optional, and what is not clearly a corpus is raw text. */
    public static ReadOptions untagged(Tokenizer tokenizer) {
        return new ReadOptions(new Settings(Objects.requireNonNull(tokenizer), null, null, "", null, null), null);
    }

    /** Returns these options with the format fixed. */
    public ReadOptions withFormat(Format format) {
        Settings s = settings;
        return with(new Settings(s.tokenizer(), format, s.encoding(), s.tagColumn(), s.warnings(), s.progress()));
    }

    /** Returns these options with the encoding fixed, for all input that has no byte-order mark. */
    public ReadOptions withEncoding(Charset encoding) {
        Settings s = settings;
        return with(new Settings(s.tokenizer(), s.format(), encoding, s.tagColumn(), s.warnings(), s.progress()));
    }

    /**
     * Returns these options with the tags taken from another column than the default, which is {@code upos} in CoNLL-U
     * and the last in a column file.
     *
     * @param column {@code upos}, {@code xpos}, a number counted from 1, or a name in the header. The empty string means
     *     the default, and so do {@code upos} and {@code xpos} where there is no such column. A pair such as
     *     {@code 2,xpos} means the first in a column file that has it, and otherwise the second.
     */
    public ReadOptions withTagColumn(String column) {
        Settings s = settings;
        return with(new Settings(s.tokenizer(), s.format(), s.encoding(), column.strip(), s.warnings(), s.progress()));
    }

    /** Returns these options with a listener for skipped files, skipped lines and guessed encodings. */
    public ReadOptions withWarnings(Consumer<String> warnings) {
        Settings s = settings;
        return with(new Settings(s.tokenizer(), s.format(), s.encoding(), s.tagColumn(), warnings, s.progress()));
    }

    /** Returns these options with a listener that is told how many more bytes were read, before any unpacking. */
    public ReadOptions withProgress(LongConsumer progress) {
        Settings s = settings;
        return with(new Settings(s.tokenizer(), s.format(), s.encoding(), s.tagColumn(), s.warnings(), progress));
    }

    /** Returns these options with every tag replaced as it is read, as by {@link TagMap#apply(String)}. */
    public ReadOptions withTagMapping(UnaryOperator<String> mapping) {
        return new ReadOptions(settings, mapping);
    }

    private ReadOptions with(Settings changed) {
        return new ReadOptions(changed, tagMapping);
    }

    @Nullable
    UnaryOperator<String> tagMapping() {
        return tagMapping;
    }

    Settings settings() {
        return settings;
    }
}
