package org.hmmtagger.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.threads.ThreadCount;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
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
         * @param suited {@link #formatSuitedTo} the format that was read, or columns if a dictionary makes words with spaces
         */
        CorpusWriter writerFor(Format read, Format suited);
    }

    /** Returns the format for the tagged form of an input: its own, or slash if that has no tags or cannot be written. */
    public static Format formatFor(Format read) {
        return read == Format.TEXT || read == Format.TOKENS || !read.isWritable() ? Format.SLASH : read;
    }

    /** Does as {@link #formatFor}, but gives CoNLL-U in place of slash if the model has stages or a tokenizer of its own. */
    public Format formatSuitedTo(Format read) {
        return WritingJob.formatFor(pipeline, read);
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
        new OrderedRun<>(new WritingJob(pipeline, reader, taggings, writers, out)).run(threads);
    }

    /** Takes the results of {@link #map}. */
    @FunctionalInterface
    public interface Sink<T> {
        /** Takes the next results, at least one, in the order of the input. One thread at a time calls it. */
        void accept(List<T> results) throws IOException;
    }

    /**
     * Annotates everything, and hands each sentence to a function instead of writing it. What comes before a fault reaches
     * the sink, and then the fault is thrown.
     *
     * @param stands whether a sentence is passed on as it was read
     * @param functions makes one for each thread. It gets an entry, which knows the file, line and record, and its annotated
     *     sentence; it returns null if it has nothing to report
     */
    public <T> void map(
            CorpusReader reader,
            Predicate<Sentence> stands,
            Supplier<BiFunction<Entry, Sentence, @Nullable T>> functions,
            Sink<T> sink)
            throws IOException {
        new OrderedRun<>(new MappingJob<>(pipeline, reader, stands, functions, sink)).run(threads);
    }
}
