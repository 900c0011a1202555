package org.hmmtagger.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.core.Vocabulary;

/**
 * A user's words, which are kept whole and may have a fixed tag. Immutable.
 *
 * <p>The longest word that matches wins, from left to right. Case matters and width does not, and a match never cuts a
 * run of Latin letters or digits.
 */
public final class UserDictionary {
    private static final int MOST_TAGS = 1000;

    private final DictionaryIndex index;
    private final Set<String> tags;
    private final boolean soft;

    private UserDictionary(DictionaryIndex index, Set<String> tags, boolean soft) {
        this.soft = soft;
        this.index = index;
        this.tags = Collections.unmodifiableSet(tags);
    }

    /**
     * Reads lines of {@code word [frequency] [tag]} as jieba has them, or of {@code word tag count [tag count]...} as
     * HanLP has, separated by tabs, spaces or commas. A frequency of 0 leaves the word out, and any other is ignored. Of
     * several tags on a line, the commonest holds; of two lines for a word, the later.
     *
     * @param name what to call the file in messages
     * @param tagSet the tags of the model, which tell {@code York NNP} from {@code New York} on a line without tabs
     * @throws BadInputException naming the line, if one is no entry
     */
    public static UserDictionary read(Reader reader, String name, Vocabulary tagSet) throws IOException {
        DictionaryIndex index = new DictionaryIndex();
        Set<String> tags = new LinkedHashSet<>();
        BufferedReader lines = new BufferedReader(reader);
        long number = 1;
        for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
            try {
                DictionaryLine entry =
                        DictionaryLine.parse(line.startsWith("\uFEFF") ? line.substring(1) : line, tagSet);
                if (entry != null) {
                    index.put(entry.word(), entry.tag());
                    tags.add(entry.tag());
                }
            } catch (IllegalArgumentException e) {
                throw new BadInputException(name + ":" + number + ": " + e.getMessage(), e);
            }
            if (tags.size() > MOST_TAGS) {
                throw BadInputException.at(name, number, "over " + MOST_TAGS + " different tags; is the word first?");
            }
        }
        tags.remove("");
        return new UserDictionary(index, tags, false);
    }

    /**
     * Returns this dictionary with its entries as evidence, not orders. A segmenter takes an entry unless it is much surer
     * of another cut, and a tagger takes its tag unless it knows the word and all but rules the tag out there. In text
     * with spaces, entries are still kept whole.
     */
    public UserDictionary soft() {
        return new UserDictionary(index, tags, true);
    }

    /** Returns the tags that its words have, in the order of the file. */
    public Set<String> tags() {
        return tags;
    }

    /** Tells whether a word has a space in it, which not every output format can hold. */
    public boolean hasSpaces() {
        return index.hasSpaces();
    }

    /** Returns a tokenizer that keeps this dictionary's words whole, and is otherwise like the given one. */
    public Tokenizer applyTo(Tokenizer tokenizer) {
        if (tokenizer instanceof Part) {
            return new JoiningTokenizer(tokenizer, index);
        }
        return tokenizer instanceof ChineseTokenizer chinese
                ? chinese.with(index, soft)
                : new MaskingTokenizer(tokenizer, index);
    }

    /**
     * Returns a tagger that gives this dictionary's words their tags, and tags their neighbours to suit. Tags that the
     * given tagger lacks are added to the end of its tag set. The result cannot be saved.
     */
    public Tagger applyTo(Tagger tagger) {
        return tags.isEmpty() ? tagger : new DictionaryTagger(tagger, index, tags, soft);
    }
}
