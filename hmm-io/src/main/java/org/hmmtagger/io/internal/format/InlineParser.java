package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.Limits;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Reads a sentence a line: bare tokens, {@code word/TAG}, {@code word_TAG} or PKU. */
final class InlineParser extends Parser {
    private final Format format;
    private final char separator;
    private final Pku pku = new Pku();
    private final boolean marksOpenTags;

    private InlineParser(Format format, Lines lines, Settings settings) throws IOException {
        super(format, lines, settings);
        this.format = format;
        this.separator = Inline.separator(format);
        marksOpenTags = settings.untaggedWords() && format != Format.TOKENS && OpenTags.areMarked(firstTags());
    }

    private List<String> firstTags() throws IOException {
        List<String> tags = new ArrayList<>();
        for (String line : Sample.of(lines).content) {
            for (String token : Blanks.split(line, Limits.COLUMNS)) {
                tags.add(token.substring(token.lastIndexOf(separator, token.length() - 2) + 1));
            }
        }
        return tags;
    }

    static Parser of(Format format, Lines lines, Settings settings) throws IOException {
        return new InlineParser(format, lines, settings);
    }

    @Override
    public @Nullable Parsed next() throws IOException {
        while (lines.next()) {
            char[] chars = lines.chars();
            int limit = lines.end();
            int start = Blanks.skip(chars, lines.start(), limit);
            while (start < limit) {
                int end = Blanks.find(chars, start, limit);
                if (format == Format.TOKENS) {
                    add(new String(chars, start, end - start), null);
                } else if (!addPlain(chars, start, end)) {
                    addMarked(new String(chars, start, end - start));
                }
                start = Blanks.skip(chars, end, limit);
            }
            Original markup = format == Format.PKU ? pku.endLine(lines) : null;
            if (size() > 0) {
                return parsed(takeSentence(), "", markup);
            }
        }
        return null;
    }

    /** Adds a token that has a tag and can hold no escape, score or bracket: nearly every token. */
    private boolean addPlain(char[] chars, int start, int end) {
        int split = start;
        for (int i = start; i < end; i++) {
            char c = chars[i];
            if (c == separator) {
                split = i;
            } else if ((c >= '[' && c <= ']') || c == '{' || c == '|') {
                return false;
            }
        }
        if (split == start || split == end - 1 || (size() == 0 && split - start == Pku.ID_LENGTH)) {
            return false;
        }
        addTagged(new String(chars, start, split - start), cache.get(chars, split + 1, end));
        return true;
    }

    private void addTagged(String word, String tag) {
        add(word, marksOpenTags && tag.equals(OpenTags.MARK) && !word.equals(tag) ? Sentence.NO_TAG : tag);
    }

    private void addMarked(String written) {
        String token = written;
        if (format == Format.PKU) {
            token = pku.strip(token, size(), lines);
        } else if (format == Format.SLASH && Pku.isMarkup(token) && (size() == 0 || !Pku.isId(token))) {
            throw lines.error(Strings.quote(token) + " is PKU markup; name the format pku")
                    .withRemedy(Remedy.FORMAT, "pku");
        }
        // Pinyin may first occur long after the lines that showed the format.
        if (format == Format.PKU || (format == Format.SLASH && settings.format() == null)) {
            token = pku.withoutReading(token, size());
        }
        int split = token.lastIndexOf(separator);
        if (token.isEmpty() || (split < 0 && size() > 0 && token.startsWith(Inline.RANK))) {
            return;
        }
        int slashTagSplit = separator == '/' ? Inline.slashTagSplit(token) : -1;
        if (slashTagSplit > 0) {
            add(token.substring(0, slashTagSplit).replace("\\/", "/"), "/");
        } else if (marksOpenTags && separator == '_' && token.length() > 2 && token.endsWith("__")) {
            add(token.substring(0, token.length() - 2), Sentence.NO_TAG);
        } else if (split <= 0 || split == token.length() - 1) {
            add(token, null);
        } else {
            String word = token.substring(0, split);
            addTagged(separator == '/' ? word.replace("\\/", "/") : word, Inline.plainTag(token.substring(split + 1)));
        }
    }
}
