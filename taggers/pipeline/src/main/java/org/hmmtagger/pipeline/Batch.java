package org.hmmtagger.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.hmmtagger.core.Sentence;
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
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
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
         * @param suited {@link #formatFor} the format that was read, or columns if a dictionary makes words with spaces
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
        public @Nullable Entry next() throws IOException {
            Entry entry = reader.next();
            if (entry == null) {
                language.finish();
                return null;
            }
            if (writer == null) {
                boolean spaced = entry.format() == Format.TEXT
                        && pipeline.router().routeFor(entry.sentence()).hasSpacedWords();
                writer = writers.writerFor(entry.format(), spaced ? Format.COLUMNS : formatFor(entry.format()));
            }
            language.add(entry.sentence());
            return entry;
        }

        @Override
        public boolean ready() throws IOException {
            return reader.ready();
        }

        @Override
        public BiConsumer<Entry, StringBuilder> newWorker() {
            return new Worker();
        }

        private final class Worker implements BiConsumer<Entry, StringBuilder> {
            private final Annotator annotator = pipeline.newAnnotator();
            private final IdentityHashMap<Route, CorpusWriter> routeWriters = new IdentityHashMap<>(2);

            @Override
            public void accept(Entry entry, StringBuilder out) {
                Sentence sentence = entry.sentence();
                Route route = pipeline.router().routeFor(sentence);
                if (sentence.language() == null && route.language() != null) {
                    // The annotator then need not judge the language again.
                    sentence = sentence.withLanguage(route.language());
                }
                CorpusWriter own = writerFor(route);
                if (taggings == 0) {
                    append(own, entry, annotator.tag(sentence), 0, 0, out);
                    return;
                }
                int rank = 0;
                for (Tagging tagging : annotator.best(sentence, taggings)) {
                    append(own, entry, tagging.sentence(), ++rank, tagging.probability(), out);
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

    private static void append(
            CorpusWriter writer, Entry entry, Sentence tagged, int rank, double probability, StringBuilder out) {
        if (rank == 0 && !tagged.hasConfidences()) {
            writer.append(entry, tagged, out);
            return;
        }
        double[] confidence = tagged.hasConfidences() ? new double[tagged.size()] : null;
        for (int i = 0; confidence != null && i < confidence.length; i++) {
            confidence[i] = tagged.confidence(i);
        }
        writer.append(entry, tagged, new Scores(confidence, rank, probability), out);
    }
}
