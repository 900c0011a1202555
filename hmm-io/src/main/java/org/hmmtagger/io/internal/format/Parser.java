package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.Limits;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Reads one format from one input, and collects the words of the sentence under way. */
public abstract class Parser {
    final Lines lines;
    final Settings settings;
    final StringCache cache = new StringCache();
    private final Format format;
    private final List<String> words = new ArrayList<>();
    private final List<String> tags = new ArrayList<>();
    private long firstLine;
    private long chars;
    private long untaggedWords;
    private long firstUntaggedLine;
    private boolean metTag;

    Parser(Format format, Lines lines, Settings settings) {
        this.format = format;
        this.lines = lines;
        this.settings = settings;
    }

    public final Format format() {
        return format;
    }

    /** Returns the next sentence, or null at the end. One without words stands for an empty record or line. */
    public abstract @Nullable Parsed next() throws IOException;

    /** Tells whether the next sentence has arrived. */
    public boolean ready() throws IOException {
        return lines.hasArrived(
                format == Format.COLUMNS || format == Format.CONLLU || format == Format.PTB || format == Format.BNC);
    }

    /** Adds a word. Its tag is null if it is missing, and {@link Sentence#NO_TAG} if it is marked as left open. */
    final void add(String word, @Nullable String tag) {
        if (words.isEmpty()) {
            firstLine = lines.number();
        } else if (words.size() == Limits.SENTENCE_WORDS) {
            throw tooLong(Limits.SENTENCE_WORDS + " words");
        }
        words.add(word);
        if (tag != null) {
            tags.add(tag);
            if (!tag.isEmpty()) {
                metTag = true;
            } else if (untaggedWords++ == 0) {
                firstUntaggedLine = lines.number();
            }
        } else if (settings.needsTags()) {
            throw lines.error("the word " + Strings.quote(word) + " has no tag (read as " + format + ")");
        }
    }

    final boolean hasMetTag() {
        return metTag;
    }

    final long untaggedWords() {
        return untaggedWords;
    }

    final long firstUntaggedLine() {
        return firstUntaggedLine;
    }

    /** Returns the fault of a file in which every tag is left open. */
    BadInputException noTags() {
        return BadInputException.at(lines.name(), firstUntaggedLine, "no word has a tag (read as " + format + ")");
    }

    /** Counts characters that the sentence under way holds on to. */
    final void charge(int count) {
        chars += count;
        if (chars > Limits.CHARS) {
            throw tooLong(Limits.CHARS + " characters");
        }
    }

    final BadInputException tooLong(String limit) {
        return lines.error("the sentence is longer than the limit of " + limit + "; are the sentence breaks missing?");
    }

    final int size() {
        return words.size();
    }

    final Sentence takeSentence() {
        Sentence sentence = Sentence.of(words);
        if (tags.size() == words.size() && (metTag || settings.needsTags())) {
            sentence = sentence.withTags(tags);
        }
        words.clear();
        tags.clear();
        chars = 0;
        return sentence;
    }

    final Parsed parsed(Sentence sentence, String tagColumn, @Nullable Original original) {
        return new Parsed(sentence, lines.name(), firstLine, format, tagColumn, 0, original);
    }

    /** Returns the sentence under way, or null if it has no words. */
    final @Nullable Parsed finish() {
        return words.isEmpty() ? null : parsed(takeSentence(), "", null);
    }

    final void warn(long line, String message) {
        settings.warn(lines.name() + ":" + line + ": " + message);
    }
}
