package org.hmmtagger.pretrained;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.pipeline.Tagging;
import org.hmmtagger.rules.Rules;

/**
 * Tags raw text: a front to a {@link Pipeline}, with the built-in models. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * TextTagger tagger = TextTagger.builtIn("en");
 * List<Sentence> sentences = tagger.tag("He didn't say when.");
 * }</pre>
 */
public final class TextTagger {
    private final Pipeline pipeline;

    private TextTagger(Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    /** Loads one of {@link BuiltInModels#names()}. */
    public static TextTagger builtIn(String name) {
        return of(BuiltInModels.load(name));
    }

    /** Returns the tagger of any model. */
    public static TextTagger of(Model model) {
        Pipeline pipeline = Pipeline.of(model);
        // A model that cannot cut text is refused now, and not at its first text.
        pipeline.tokenizer();
        return new TextTagger(pipeline);
    }

    /** Returns the tagger that gives each sentence to {@code zh} if it is Chinese, and otherwise to {@code en}. */
    public static TextTagger automatic() {
        return new TextTagger(Pipeline.automatic());
    }

    /** Returns this tagger with the words of a user dictionary kept whole and held to their tags. */
    public TextTagger withDictionary(Path file) throws IOException {
        return new TextTagger(pipeline.withDictionary(file));
    }

    /** Returns this tagger with the entries of a user dictionary as evidence, which the model may outweigh. */
    public TextTagger withSoftDictionary(Path file) throws IOException {
        return new TextTagger(pipeline.withSoftDictionary(file));
    }

    /** Returns this tagger cutting Chinese into words the size of a dictionary's: {@code 图书馆}, not {@code 图书 馆}. */
    public TextTagger withCoarseWords() {
        return new TextTagger(pipeline.withCoarseWords());
    }

    /** Returns this tagger with rules over its model. */
    public TextTagger withRules(Rules rules) {
        return new TextTagger(pipeline.withRules(rules));
    }

    /** Returns this tagger giving only some of its model's layers, as {@link Pipeline#withLayers} does. */
    public TextTagger withLayers(String... layers) {
        return new TextTagger(pipeline.withLayers(List.of(layers)));
    }

    /** Returns this tagger with the {@linkplain Sentence#confidence probability of each tag} in its results. */
    public TextTagger withConfidence() {
        return new TextTagger(pipeline.withConfidence());
    }

    /** Returns the pipeline, which has further options. */
    public Pipeline pipeline() {
        return pipeline;
    }

    /** Returns the model; of an {@link #automatic()} tagger, the English one. */
    public Model model() {
        return pipeline.modelFor(Sentence.of());
    }

    /** Returns what cuts text into sentences and words. */
    public Tokenizer tokenizer() {
        return pipeline.verbatimTokenizer();
    }

    /** Returns the sentences of a text, with their tags and their offsets in it. */
    public List<Sentence> tag(String text) {
        return pipeline.tag(text);
    }

    /** Returns for each sentence of a text its {@code k} likeliest taggings, best first. */
    public List<List<Tagging>> best(String text, int k) {
        return pipeline.best(text, k);
    }
}
