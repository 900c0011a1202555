package org.hmmtagger.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Consumer;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.TagLimit;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.jspecify.annotations.Nullable;

/** Streams a corpus to a trainer once, noting its size, and giving file and line if its tags are unfit. */
final class TrainingCorpus implements Iterable<Sentence> {
    private final CorpusReader reader;
    private final boolean needsTags;
    private final boolean keepsWords;
    private final Consumer<Entry> watcher;
    private final TagLimit limit = TagLimit.ofFile();
    private final List<Sentence> words = new ArrayList<>();
    private String tagColumn = "";
    private @Nullable Sentence ahead;
    private String aheadSource = "";
    private long sentences;
    private long tokens;

    TrainingCorpus(CorpusReader reader, String name, boolean needsTags, boolean keepsWords, Consumer<Entry> watcher)
            throws IOException {
        this.reader = reader;
        this.needsTags = needsTags;
        this.keepsWords = keepsWords;
        this.watcher = watcher;
        ahead = read();
        if (ahead == null) {
            throw new BadInputException(name + ": the corpus is empty");
        }
    }

    /** Returns the column of the tags, or the empty string. */
    String tagColumn() {
        return tagColumn;
    }

    /** Returns the file of the sentence that comes next. */
    String nextSource() {
        return aheadSource;
    }

    /** Returns the tags read so far. */
    Set<String> tags() {
        return limit.tags();
    }

    long sentences() {
        return sentences;
    }

    long tokens() {
        return tokens;
    }

    /** Returns the sentences read so far, with all their words and no tags, if they were to be kept. */
    List<Sentence> words() {
        return words;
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
                Sentence sentence = ahead;
                if (sentence == null) {
                    throw new NoSuchElementException();
                }
                sentences++;
                tokens += sentence.size();
                try {
                    ahead = read();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                return sentence;
            }
        };
    }

    private @Nullable Sentence read() throws IOException {
        for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
            if (sentences == 0) {
                tagColumn = entry.tagColumn();
            }
            watcher.accept(entry);
            if (keepsWords) {
                words.add(Sentence.of(entry.sentence().words()));
            }
            Sentence usable;
            try {
                usable = needsTags ? limit.add(entry.sentence()) : entry.sentence();
            } catch (BadInputException e) {
                throw new BadInputException(entry.source() + ":" + entry.line() + ": " + e.getMessage(), e);
            }
            if (usable.size() > 0) {
                aheadSource = entry.source();
                return usable;
            }
        }
        return null;
    }
}
