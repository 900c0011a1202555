package org.hmmtagger.io.internal.format;

import java.util.function.UnaryOperator;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.Records;
import org.jspecify.annotations.Nullable;

/**
 * The contents of an {@code Entry}.
 *
 * @param number the sentence's place among all that were read, from 1; 0 if it has none
 * @param startsDocument whether it is the first of one file among several
 */
public record Parsed(
        Sentence sentence,
        String source,
        long line,
        Format format,
        String tagColumn,
        long origin,
        @Nullable Original original,
        long number,
        boolean startsDocument) {

    public Parsed(
            Sentence sentence,
            String source,
            long line,
            Format format,
            String tagColumn,
            long origin,
            @Nullable Original original) {
        this(sentence, source, line, format, tagColumn, origin, original, 0, false);
    }

    public Parsed numbered(long place, boolean first) {
        return new Parsed(sentence, source, line, format, tagColumn, origin, original, place, first);
    }

    public Parsed mapTags(UnaryOperator<String> mapping) {
        if (!sentence.isTagged()) {
            return this;
        }
        Sentence mapped = sentence.withTags(sentence.tags().stream()
                .map(tag -> tag.equals(Sentence.NO_TAG) ? tag : mapping.apply(tag))
                .toList());
        return new Parsed(mapped, source, line, format, tagColumn, origin, original, number, startsDocument);
    }

    BadInputException cannotWrite(Format target, String what, String value) {
        return BadInputException.at(
                source,
                line,
                "the " + what + " " + Strings.quote(value) + " would not read back from the format " + target
                        + "; write " + (target == Format.COLUMNS || target == Format.CONLLU ? "" : "columns or ")
                        + "json instead");
    }

    void requireTags(Sentence tagged, Format target) {
        if (!tagged.isTagged()) {
            throw BadInputException.at(source, line, "the sentence has no tags, which the format " + target + " needs");
        }
    }

    /** Returns what was kept of the input, provided that it still describes these words. */
    @Nullable
    Original originalOf(Sentence tagged) {
        if (original == null || tagged.size() != sentence.size()) {
            return null;
        }
        for (int i = 0; i < tagged.size(); i++) {
            if (!tagged.word(i).equals(sentence.word(i))) {
                return null;
            }
        }
        return original;
    }

    /** Returns the sentence with the offsets that show which of its words touch. */
    Sentence spacing(Sentence tagged) {
        Original kept = originalOf(tagged);
        Sentence inProse = kept == null ? null : kept.inProse();
        return inProse == null ? tagged : inProse;
    }

    /** Returns each word's start and end in the whole input. Code points can be counted only where the text was kept. */
    public long[] offsets(Sentence words, boolean codePoints) {
        long[] offsets = new long[words.hasOffsets() ? 2 * words.size() : 0];
        TextSpan text = codePoints && original != null ? original.span() : null;
        int last = text == null ? 0 : text.start();
        long count = text == null ? origin : text.codePointsBefore();
        for (int i = 0; i < offsets.length; i++) {
            int at = i % 2 == 0 ? words.start(i / 2) : words.end(i / 2);
            if (text == null) {
                count += at - last;
            } else {
                count += at >= last
                        ? text.chunk().codePointCount(last, at)
                        : -text.chunk().codePointCount(at, last);
            }
            offsets[i] = count;
            last = at;
        }
        return offsets;
    }

    public Records.@Nullable Envelope envelope() {
        return original == null ? null : original.envelope();
    }

    public long record() {
        Records.Envelope envelope = envelope();
        return envelope == null ? 0 : envelope.number();
    }
}
