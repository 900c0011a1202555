package org.hmmtagger.app.train;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.jspecify.annotations.Nullable;

/** Streams a corpus to a trainer once, noting its size and refusing one whose tags look like words. */
final class TrainingCorpus implements Iterable<Sentence> {
    private static final int MAX_TAGS = 2000;

    /** With more tags than this, a corpus that has far fewer words than tags has its columns swapped. */
    private static final int MANY_TAGS = 200;

    private final CorpusReader reader;
    private final Entry first;
    private final boolean tagged;
    private final Set<String> tags = new HashSet<>();
    private final Set<String> firstWords = new HashSet<>();
    private @Nullable Entry ahead;
    private long sentences;
    private long tokens;

    TrainingCorpus(CorpusReader reader, String name, boolean tagged) throws IOException {
        this.reader = reader;
        this.tagged = tagged;
        Entry entry = reader.next();
        if (entry == null) {
            throw new BadInputException(name + ": the corpus is empty");
        }
        first = entry;
        ahead = entry;
    }

    /** Returns the column of the tags, or the empty string. */
    String tagColumn() {
        return first.tagColumn();
    }

    long sentences() {
        return sentences;
    }

    long tokens() {
        return tokens;
    }

    @Override
    public Iterator<Sentence> iterator() {
        if (sentences > 0) {
            throw new IllegalStateException("the corpus can be read only once");
        }
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return ahead != null;
            }

            @Override
            public Sentence next() {
                return advance();
            }
        };
    }

    private Sentence advance() {
        Entry entry = ahead;
        if (entry == null) {
            throw new NoSuchElementException();
        }
        sentences++;
        tokens += entry.sentence().size();
        if (tagged) {
            checkTags(entry);
        }
        try {
            ahead = reader.next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entry.sentence();
    }

    private void checkTags(Entry entry) {
        Sentence sentence = entry.sentence();
        tags.addAll(sentence.tags());
        if (firstWords.size() < MAX_TAGS) {
            firstWords.addAll(sentence.words());
        }
        if (tags.size() > MAX_TAGS || (tags.size() > MANY_TAGS && tags.size() > 2 * firstWords.size())) {
            String many = tags.size() > MAX_TAGS
                    ? "more than the limit of " + MAX_TAGS + " distinct tags"
                    : tags.size() + " distinct tags for " + firstWords.size() + " distinct words";
            throw BadInputException.at(
                    entry.source(),
                    entry.line(),
                    "there are " + many + " by here, such as '" + sentence.tag(0) + "' for the word '"
                            + sentence.word(0) + "'; are the word and tag columns swapped?");
        }
    }
}
