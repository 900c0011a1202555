package org.hmmtagger.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.threads.ThreadCount;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.Scores;
import org.hmmtagger.io.TagMap;
import org.jspecify.annotations.Nullable;

/**
 * Streams a corpus through a {@link Pipeline} on several threads, and writes it as UTF-8 in its own order. Memory stays
 * flat, and each sentence from a pipe is answered as soon as it has arrived. Immutable.
 */
public final class Batch {
    private final Pipeline pipeline;
    private final int threads;
    private final int taggings;

    private Batch(Pipeline pipeline, int threads, int taggings) {
        this.pipeline = pipeline;
        this.threads = threads;
        this.taggings = taggings;
    }

    /** Returns a batch that uses all cores and writes one tagging of each sentence. */
    public static Batch of(Pipeline pipeline) {
        return new Batch(pipeline, Runtime.getRuntime().availableProcessors(), 0);
    }

    /** Returns this batch with a number of threads, at least 1. */
    public Batch withThreads(int threads) {
        ThreadCount.check(threads);
        return new Batch(pipeline, threads, taggings);
    }

    /** Returns this batch writing the {@code k} likeliest taggings of each sentence, with rank and probability. */
    public Batch withBest(int k) {
        Annotator.requireTaggings(k);
        return new Batch(pipeline, threads, k);
    }

    /** Chooses the writer of a run, once its first sentence has shown what the input is. */
    @FunctionalInterface
    public interface Writers {
        /**
         * Returns the writer.
         *
         * @param suited {@link #formatFor} the format that was read, or columns if a dictionary makes words with spaces, or
         *     CoNLL-U in place of slash if the model has stages or a tokenizer of its own
         */
        CorpusWriter writerFor(Format read, Format suited);
    }

    /** Returns the format for the tagged form of an input: its own, or slash if that has no tags or cannot be written. */
    public static Format formatFor(Format read) {
        return read == Format.TEXT || read == Format.TOKENS || !read.isWritable() ? Format.SLASH : read;
    }

    /** Does as {@link #run(CorpusReader, Writers, OutputStream)}, in a format and the model's own column. */
    public void run(CorpusReader reader, Format format, OutputStream out) throws IOException {
        CorpusWriter writer = CorpusWriter.of(format, pipeline.tagColumn()).withWarnings(pipeline.options().warnings);
        run(reader, (read, suited) -> writer, out);
    }

    /**
     * Tags everything. What comes before a fault is written, and then the fault is thrown.
     *
     * @param reader which should cut raw text with {@link Pipeline#tokenizer()}
     */
    public void run(CorpusReader reader, Writers writers, OutputStream out) throws IOException {
        new OrderedRun(new Job(reader, writers), out).run(threads);
    }

    private final class Job implements OrderedRun.Job {
        private final CorpusReader reader;
        private final Writers writers;
        private final LanguageCheck language = new LanguageCheck(pipeline.router(), pipeline.options().warnings);
        private volatile @Nullable CorpusWriter writer;

        Job(CorpusReader reader, Writers writers) {
            this.reader = reader;
            this.writers = writers;
        }

        @Override
        public @Nullable List<Entry> next() throws IOException {
            List<Entry> group = reader.nextGroup();
            if (group == null) {
                language.finish();
                return null;
            }
            Entry first = group.get(0);
            boolean hasWords = first.sentence().size() > 0;
            if (writer == null) {
                boolean spaced = (first.format() == Format.TEXT || first.format() == Format.MARKUP)
                        && pipeline.router().routeFor(first.sentence()).hasSpacedWords();
                Format suited = spaced ? Format.COLUMNS : formatFor(first.format());
                writer = writers.writerFor(first.format(), isWhole(first.format()) ? Format.CONLLU : suited);
            }
            for (int i = 0; hasWords && i < group.size(); i++) {
                language.add(group.get(i).sentence());
            }
            return group;
        }

        private boolean isWhole(Format read) {
            return read != Format.SLASH
                    && formatFor(read) == Format.SLASH
                    && pipeline.router().isWhole();
        }

        @Override
        public boolean ready() throws IOException {
            return reader.ready();
        }

        @Override
        public BiConsumer<List<Entry>, StringBuilder> newWorker() {
            return new Worker();
        }

        private final class Worker implements BiConsumer<List<Entry>, StringBuilder> {
            private final Annotator annotator = pipeline.newAnnotator();
            private final IdentityHashMap<Route, CorpusWriter> routeWriters = new IdentityHashMap<>(2);
            private final List<Sentence> tagged = new ArrayList<>();

            @Override
            public void accept(List<Entry> group, StringBuilder out) {
                tagged.clear();
                CorpusWriter own = null;
                for (Entry entry : group) {
                    Sentence sentence = entry.sentence();
                    if (sentence.size() == 0) {
                        Objects.requireNonNull(writer).forTags(List.of()).appendGroup(group, List.of(sentence), out);
                        return;
                    }
                    Route route = pipeline.router().routeFor(sentence);
                    if (sentence.language() == null && route.language() != null) {
                        // The annotator then need not judge the language again.
                        sentence = sentence.withLanguage(route.language());
                    }
                    own = writerFor(route);
                    if (taggings == 0) {
                        tagged.add(annotator.tag(sentence));
                        continue;
                    }
                    int rank = 0;
                    for (Tagging tagging : annotator.best(sentence, taggings)) {
                        own.append(
                                entry,
                                tagging.sentence(),
                                Scores.of(tagging.sentence(), ++rank, tagging.probability()),
                                out);
                    }
                }
                if (own != null && taggings == 0) {
                    own.appendGroup(group, tagged, out);
                }
            }

            private CorpusWriter writerFor(Route route) {
                CorpusWriter own = routeWriters.get(route);
                if (own == null) {
                    List<String> tags = route.tagger().tagSet().names();
                    TagMap map = pipeline.options().tagMap;
                    own = Objects.requireNonNull(writer)
                            .forTags(
                                    map == null
                                            ? tags
                                            : tags.stream().map(map::apply).toList());
                    routeWriters.put(route, own);
                }
                return own;
            }
        }
    }
}
