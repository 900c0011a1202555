package org.hmmtagger.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.jspecify.annotations.Nullable;

/** The work of {@link Batch#map}. */
final class MappingJob<T> implements OrderedRun.Job<List<T>> {
    private final Pipeline pipeline;
    private final CorpusReader reader;
    private final Predicate<Sentence> stands;
    private final Supplier<BiFunction<Entry, Sentence, @Nullable T>> functions;
    private final Batch.Sink<T> sink;
    private final LanguageCheck language;

    MappingJob(
            Pipeline pipeline,
            CorpusReader reader,
            Predicate<Sentence> stands,
            Supplier<BiFunction<Entry, Sentence, @Nullable T>> functions,
            Batch.Sink<T> sink) {
        this.pipeline = pipeline;
        this.reader = reader;
        this.stands = stands;
        this.functions = functions;
        this.sink = sink;
        language = new LanguageCheck(pipeline.router(), pipeline.options().warnings);
    }

    @Override
    public @Nullable List<Entry> next() throws IOException {
        Entry entry = reader.next();
        if (entry == null) {
            language.finish();
            return null;
        } else if (!stands.test(entry.sentence())) {
            language.add(entry.sentence());
        }
        return List.of(entry);
    }

    @Override
    public boolean ready() throws IOException {
        return reader.ready();
    }

    @Override
    public void deliver(List<T> results) throws IOException {
        if (!results.isEmpty()) {
            sink.accept(results);
        }
    }

    @Override
    public OrderedRun.Workspace<List<T>> newWorkspace() {
        return new OrderedRun.Workspace<>() {
            private final Annotator annotator = pipeline.newAnnotator();
            private final BiFunction<Entry, Sentence, @Nullable T> function = functions.get();
            private List<T> results = new ArrayList<>();

            @Override
            public void add(List<Entry> group) {
                Sentence read = group.get(0).sentence();
                T result = function.apply(group.get(0), stands.test(read) ? read : annotator.tag(read));
                if (result != null) {
                    results.add(result);
                }
            }

            @Override
            public List<T> take() {
                List<T> taken = results;
                results = new ArrayList<>();
                return taken;
            }
        };
    }
}
