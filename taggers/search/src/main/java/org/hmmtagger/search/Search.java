package org.hmmtagger.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Models;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.pipeline.Batch;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.query.Hit;
import org.hmmtagger.query.Query;
import org.jspecify.annotations.Nullable;

/**
 * Finds a {@link Query} in any input. A sentence that has tags is searched as it stands, and any other gets the layers that
 * the query needs, and no more. If a model lacks one, that is a {@link org.hmmtagger.core.BadInputException}. Immutable and
 * safe to share between threads.
 */
public final class Search {
    private final Query query;
    private final Set<String> attributes;
    private final @Nullable Pipeline named;
    private final Function<String, Model> builtIn;
    private final UnaryOperator<Pipeline> change;
    private final @Nullable Consumer<String> warnings;
    private final Annotation annotation;

    private Search(
            Query query,
            Set<String> attributes,
            @Nullable Pipeline named,
            Function<String, Model> builtIn,
            UnaryOperator<Pipeline> change,
            @Nullable Consumer<String> warnings) {
        this.query = query;
        this.attributes = attributes;
        this.named = named;
        this.builtIn = builtIn;
        this.change = change;
        this.warnings = warnings;
        Consumer<String> listener = warnings == null ? warning -> {} : warnings;
        annotation = new Annotation(
                attributes,
                named,
                new BuiltInChoice(builtIn),
                pipeline -> change.apply(pipeline.withWarnings(listener)),
                listener);
    }

    /** Returns a search that tags each sentence with the quickest built-in model of its language that has the layers. */
    public static Search of(Query query) {
        return of(query, Models::builtIn);
    }

    /** Does as {@link #of(Query)}, and asks a function for a built-in model by its name, so that searches can share them. */
    public static Search of(Query query, Function<String, Model> builtIn) {
        return new Search(query, query.layers(), null, builtIn, UnaryOperator.identity(), null);
    }

    /** Returns a search that tags with a pipeline, which also adds any layer that a tagged sentence lacks. */
    public static Search of(Query query, Pipeline pipeline) {
        return new Search(query, query.layers(), pipeline, Models::builtIn, UnaryOperator.identity(), null);
    }

    /** Returns this search with an attribute that its hits must have, although the query does not ask about it. */
    public Search withAttribute(String attribute) {
        Set<String> more = new LinkedHashSet<>(attributes);
        more.add(attribute);
        more.remove(Query.WORD);
        return new Search(query, more, named, builtIn, change, warnings);
    }

    /** Returns this search with a change to its pipeline, such as a dictionary. */
    public Search withPipeline(UnaryOperator<Pipeline> next) {
        return new Search(query, attributes, named, builtIn, pipeline -> next.apply(change.apply(pipeline)), warnings);
    }

    /**
     * Returns this search with a listener, which hears what the pipeline's would, and of tags, layers and words that the
     * query names and the input cannot have. Any thread that searches may call it.
     */
    public Search withWarnings(Consumer<String> listener) {
        return new Search(query, attributes, named, builtIn, change, listener);
    }

    /** Returns the attributes other than the word that every hit has {@linkplain Hit#values values} for. */
    public List<String> attributes() {
        return List.copyOf(attributes);
    }

    /** Returns what cuts raw text for this search. */
    public Tokenizer tokenizer() {
        return annotation.pipeline().tokenizer();
    }

    /** Returns the options that a reader for {@link #run} starts from. */
    public ReadOptions readOptions() {
        return ReadOptions.untagged(tokenizer()).withLayers().withUntaggedWords();
    }

    /** Returns the hits in a raw text, whose sentences have their offsets in it. */
    public List<Hit> find(String text) {
        return find(tokenizer().tokenize(text).stream());
    }

    /** Returns the hits in sentences, with or without tags. */
    public List<Hit> find(Stream<Sentence> sentences) {
        TagCheck check = newCheck();
        List<Hit> hits = new ArrayList<>();
        sentences.forEachOrdered(
                read -> hits.addAll(hits(read, annotation.stands(read) ? read : annotation.tag(read), check)));
        check.finish();
        return hits;
    }

    /**
     * Searches a reader's input in flat memory, as {@link Batch#map} runs.
     *
     * @param results makes a result of each sentence that has hits, on any of the threads
     * @param sink takes the results in the order of the input, as soon as they are ready
     */
    public <T> void run(CorpusReader reader, int threads, BiFunction<Entry, List<Hit>, T> results, Batch.Sink<T> sink)
            throws IOException {
        TagCheck check = newCheck();
        BiFunction<Entry, Sentence, @Nullable T> search = (entry, tagged) -> {
            List<Hit> hits = hits(entry.sentence(), tagged, check);
            return hits.isEmpty() ? null : results.apply(entry, hits);
        };
        Batch.of(annotation.pipeline()).withThreads(threads).map(reader, annotation::stands, () -> search, sink);
        check.finish();
    }

    /** With nobody to hear, nothing is checked. */
    private TagCheck newCheck() {
        return warnings == null
                ? new TagCheck(List.of(), annotation.pipeline(), warning -> {})
                : new TagCheck(query.comparisons(), annotation.pipeline(), warnings);
    }

    private List<Hit> hits(Sentence read, Sentence tagged, TagCheck check) {
        boolean stands = annotation.stands(read);
        Sentence whole = annotation.completed(tagged, stands);
        check.add(whole, stands);
        return query.find(whole);
    }
}
