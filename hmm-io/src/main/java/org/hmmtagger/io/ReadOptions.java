package org.hmmtagger.io;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.io.internal.format.Settings;

/** How to read a corpus. Immutable. The format and the encoding are detected unless they are given. */
public final class ReadOptions {
    private final Settings settings;

    private ReadOptions(Settings.Draft draft) {
        settings = draft.build();
    }

    /** Returns options for training and evaluation, under which a word without a tag is an error. */
    public static ReadOptions tagged() {
        return new ReadOptions(new Settings.Draft());
    }

    /** Returns options for input to a tagger: tags are optional, and what is no corpus or document is raw text. */
    public static ReadOptions untagged(Tokenizer tokenizer) {
        Settings.Draft draft = new Settings.Draft();
        draft.tokenizer = Objects.requireNonNull(tokenizer);
        draft.documentTokenizer = tokenizer;
        return new ReadOptions(draft);
    }

    /** Returns these options with the format fixed. */
    public ReadOptions withFormat(Format format) {
        Settings.Draft draft = settings.draft();
        draft.format = format;
        draft.document = null;
        return new ReadOptions(draft);
    }

    /**
     * Returns these options with the format fixed by the name of a {@link Format} or of a {@link DocumentFormat}.
     *
     * @throws IllegalArgumentException listing the {@link #formatNames}, if there is no such format
     */
    public ReadOptions withFormatNamed(String name) {
        for (Format format : Format.values()) {
            if (format.name().equalsIgnoreCase(name)) {
                return withFormat(format);
            }
        }
        if (!formatNames().contains(name.toLowerCase(Locale.ROOT))) {
            throw new IllegalArgumentException(
                    "unknown format '" + name + "'; the formats are " + String.join(", ", formatNames()));
        }
        Settings.Draft draft = settings.draft();
        draft.format = null;
        draft.document = DocumentFormat.named(name);
        return new ReadOptions(draft);
    }

    /** Returns the names of the formats that can be read: those of corpora, then those of documents. */
    public static List<String> formatNames() {
        List<String> names = new ArrayList<>();
        for (Format format : EnumSet.range(Format.TEXT, Format.VERTICAL)) {
            names.add(format.toString());
        }
        DocumentFormat.all().forEach(format -> names.addAll(format.names()));
        return names;
    }

    /** Returns these options with documents read too, which have no tags, although a corpus must have them. */
    public ReadOptions withDocuments(Tokenizer tokenizer) {
        Settings.Draft draft = settings.draft();
        draft.documentTokenizer = tokenizer;
        return new ReadOptions(draft);
    }

    /** Returns these options with the input read as records, whose text is in the column or key of this name. */
    public ReadOptions withField(String name) {
        Settings.Draft draft = settings.draft();
        draft.field = name;
        return new ReadOptions(draft);
    }

    /** Returns these options with broken records skipped and counted in a warning, rather than refused. */
    public ReadOptions withBrokenRecordsSkipped() {
        Settings.Draft draft = settings.draft();
        draft.skipsBroken = true;
        return new ReadOptions(draft);
    }

    /** Returns these options with the encoding fixed, for all input that has no byte-order mark. */
    public ReadOptions withEncoding(Charset encoding) {
        Settings.Draft draft = settings.draft();
        draft.encoding = encoding;
        return new ReadOptions(draft);
    }

    /** Returns these options with the tags taken from this column. */
    public ReadOptions withTagColumn(TagColumn column) {
        Settings.Draft draft = settings.draft();
        draft.tagColumn = column.column();
        return new ReadOptions(draft);
    }

    /**
     * Returns these options with the tags taken from the column that {@link TagColumn#parse} makes of a text, except that
     * {@code upos} and {@code xpos} mean the default, with no warning, where there is no such column.
     */
    public ReadOptions withTagColumn(String column) {
        TagColumn parsed = TagColumn.parse(column);
        return withTagColumn(parsed.column().isOptional() ? parsed.wherePresent() : parsed);
    }

    /**
     * Returns these options with CoNLL-U's lemma, upos, xpos and feats read as layers of the sentence, and with the layer of
     * the tags named. In FEATS, {@code _} is a value. Elsewhere it becomes {@code Sentence.NO_TAG}, and a column that has
     * nothing else in a sentence gives no layer. Range lines become its {@code multiwords()}.
     */
    public ReadOptions withLayers() {
        Settings.Draft draft = settings.draft();
        draft.layers = true;
        return new ReadOptions(draft);
    }

    /**
     * Returns these options with a word whose tag is {@code _}, or null in JSON, given {@code Sentence.NO_TAG}. Where tags are
     * needed, one warning at the end counts such words, and a file that has no tag at all is still refused.
     */
    public ReadOptions withUntaggedWords() {
        Settings.Draft draft = settings.draft();
        draft.untaggedWords = true;
        return new ReadOptions(draft);
    }

    /** Returns these options with a listener for skipped files, skipped lines and guessed encodings. */
    public ReadOptions withWarnings(Consumer<String> warnings) {
        Settings.Draft draft = settings.draft();
        draft.warnings = warnings;
        return new ReadOptions(draft);
    }

    /** Returns these options with a listener that is told how many more bytes were read, before any unpacking. */
    public ReadOptions withProgress(LongConsumer progress) {
        Settings.Draft draft = settings.draft();
        draft.progress = progress;
        return new ReadOptions(draft);
    }

    /** Returns these options with every tag replaced as it is read, as by {@link TagMap#apply(String)}. */
    public ReadOptions withTagMapping(UnaryOperator<String> mapping) {
        Settings.Draft draft = settings.draft();
        draft.tagMapping = mapping;
        return new ReadOptions(draft);
    }

    Settings settings() {
        return settings;
    }
}
