package org.hmmtagger.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hmmtagger.core.LineBreaks;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Stage;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.io.Models;
import org.hmmtagger.io.TagColumn;
import org.hmmtagger.io.TagMap;
import org.hmmtagger.io.TextFiles;
import org.hmmtagger.rules.Rules;
import org.hmmtagger.text.LayoutTokenizer;
import org.hmmtagger.text.UserDictionary;

/**
 * Text in, annotated sentences out: the one way that the command line, the server, Spark and Java programs tag. It cuts
 * text with the tokenizer that suits the model, tags under any dictionary and rules, and runs the stages. Immutable and
 * safe to share between threads; each {@code with} method returns a new pipeline over the same models.
 *
 * <pre>{@code
 * for (Sentence sentence : Pipeline.automatic().withConfidence().tag("这是一个测试。It didn't work.")) {
 *     for (Token token : sentence.tokens()) {
 *         System.out.println(token.text() + " " + token.start() + " " + token.tag() + " " + token.confidence());
 *     }
 * }
 * }</pre>
 */
public final class Pipeline {
    /** The confidence below which change rules apply, unless another is given. */
    public static final double RULES_THRESHOLD = 0.9;

    /** The most taggings of a sentence that can be asked for. */
    public static final int MOST_TAGGINGS = 10_000;

    /** The most characters in the file of a user dictionary. */
    public static final int LONGEST_DICTIONARY = 32 << 20;

    private final ModelSource models;
    private final Options options;
    private final Router router;
    private final Queue<Annotator> idle = new ConcurrentLinkedQueue<>();
    private volatile boolean warned;

    private Pipeline(ModelSource models, Options options) {
        this.models = models;
        this.options = options;
        router = new Router(models, options);
    }

    /** Returns the pipeline of one model. */
    public static Pipeline of(Model model) {
        return new Pipeline(ModelSource.of(model), new Options());
    }

    /** Returns the pipeline of a built-in model or a model file, as {@link Models#load} finds it. */
    public static Pipeline load(String nameOrFile) throws IOException {
        return of(Models.load(nameOrFile));
    }

    /** Returns the pipeline that gives each sentence to the built-in {@code zh} if it is Chinese, and else to {@code en}. */
    public static Pipeline automatic() {
        return new Pipeline(ModelSource.byLanguage(null), new Options());
    }

    /**
     * Does as {@link #automatic()} with other models. The function is asked for {@code "en"} or {@code "zh"} when a
     * sentence first needs that model.
     */
    public static Pipeline byLanguage(Function<String, Model> models) {
        return new Pipeline(ModelSource.byLanguage(models), new Options());
    }

    /** Returns this pipeline with the words of a {@link UserDictionary} file kept whole and held to their tags. */
    public Pipeline withDictionary(Path file) throws IOException {
        return withDictionary(TextFiles.readAll(file, LONGEST_DICTIONARY, options.warnings), file.toString());
    }

    /** Returns this pipeline with a dictionary whose lines are given, and which is called {@code name} in messages. */
    public Pipeline withDictionary(String lines, String name) {
        return with(new Dictionary(lines, name, false));
    }

    /** Does as {@link #withDictionary(Path)}, but the entries are {@linkplain UserDictionary#soft evidence, not orders}. */
    public Pipeline withSoftDictionary(Path file) throws IOException {
        return withSoftDictionary(TextFiles.readAll(file, LONGEST_DICTIONARY, options.warnings), file.toString());
    }

    /** Returns this pipeline with a soft dictionary whose lines are given, and which is called {@code name} in messages. */
    public Pipeline withSoftDictionary(String lines, String name) {
        return with(new Dictionary(lines, name, true));
    }

    private Pipeline with(Dictionary dictionary) {
        Options changed = options.copy();
        changed.dictionary = dictionary;
        return new Pipeline(models, changed);
    }

    /**
     * Returns this pipeline cutting unspaced text into {@linkplain org.hmmtagger.text.ChineseTokenizer#coarse words the
     * size of a dictionary's}. It makes no difference to a model without a segmenter.
     */
    public Pipeline withCoarseWords() {
        Options changed = options.copy();
        changed.coarse = true;
        return new Pipeline(models, changed);
    }

    /** Returns this pipeline with rules over its tagger, at {@link #RULES_THRESHOLD}. */
    public Pipeline withRules(Rules rules) {
        return withRules(rules, RULES_THRESHOLD);
    }

    /** Returns this pipeline with rules over its tagger, as {@link Rules#over} lays them. */
    public Pipeline withRules(Rules rules, double threshold) {
        if (!(threshold >= 0 && threshold <= 1)) {
            throw new IllegalArgumentException("the threshold of rules must be from 0 to 1, not " + threshold);
        }
        Options changed = options.copy();
        changed.rules = rules;
        changed.rulesThreshold = threshold;
        return new Pipeline(models, changed);
    }

    /** Returns this pipeline with one more stage. Stages run after the tagger, each once the layers it needs are there. */
    public Pipeline withStage(Stage stage) {
        Options changed = options.copy();
        changed.stages = new ArrayList<>(options.stages);
        changed.stages.add(stage);
        return new Pipeline(models, changed);
    }

    /**
     * Returns this pipeline giving only some {@link #layers}, and running only the stages that those need. Without the
     * tagger's layer, the tags of the results are upos or xpos if one is asked for, and otherwise they have none. A layer
     * that the model lacks is a {@link org.hmmtagger.core.BadInputException} at first use, which lists those that it has.
     */
    public Pipeline withLayers(List<String> layers) {
        if (layers.isEmpty()) {
            throw new IllegalArgumentException("at least one layer must be asked for");
        }
        Options changed = options.copy();
        changed.layers = List.copyOf(layers);
        changed.layersWherePresent = false;
        return new Pipeline(models, changed);
    }

    /** Returns this pipeline giving its tags, and of its other layers only those of these that a sentence's model has. */
    public Pipeline withLayersWherePresent(List<String> layers) {
        Options changed = options.copy();
        changed.layers = List.copyOf(layers);
        changed.layersWherePresent = true;
        return new Pipeline(models, changed);
    }

    /** Returns this pipeline with another reading of the line breaks in raw text. */
    public Pipeline withLineBreaks(LineBreaks lineBreaks) {
        Options changed = options.copy();
        changed.lineBreaks = lineBreaks;
        return new Pipeline(models, changed);
    }

    /** Returns this pipeline with its tags renamed last of all. Dictionaries, rules and held tags use the model's own. */
    public Pipeline withTagMap(TagMap map) {
        Options changed = options.copy();
        changed.tagMap = map;
        return new Pipeline(models, changed);
    }

    /** Returns this pipeline with the {@linkplain Sentence#confidence probability of each tag} in its results. */
    public Pipeline withConfidence() {
        Options changed = options.copy();
        changed.confidence = true;
        return new Pipeline(models, changed);
    }

    /** Returns this pipeline choosing the likeliest tag of each word, not the likeliest sequence. Spans stay valid. */
    public Pipeline withPosteriorDecoding() {
        Options changed = options.copy();
        changed.posterior = true;
        return new Pipeline(models, changed);
    }

    /**
     * Returns this pipeline with a listener, which hears of a dictionary's odd entries and, once, of text that does not
     * look like the model's language. Any thread that tags may call it.
     */
    public Pipeline withWarnings(Consumer<String> warnings) {
        Options changed = options.copy();
        changed.warnings = warnings;
        return new Pipeline(models, changed);
    }

    /** Returns the sentences of a text, annotated, with their offsets in it. */
    public List<Sentence> tag(String text) {
        Annotator annotator = borrow();
        List<Sentence> tagged = new ArrayList<>();
        for (Sentence sentence : sentences(text)) {
            tagged.add(annotator.tag(sentence));
        }
        idle.add(annotator);
        return tagged;
    }

    /** Returns for each sentence of a text its {@code k} likeliest taggings, as {@link Annotator#best} does. */
    public List<List<Tagging>> best(String text, int k) {
        Annotator annotator = borrow();
        List<List<Tagging>> ranked = new ArrayList<>();
        for (Sentence sentence : sentences(text)) {
            ranked.add(annotator.best(sentence, k));
        }
        idle.add(annotator);
        return ranked;
    }

    private List<Sentence> sentences(String text) {
        List<Sentence> sentences = tokenizer().tokenize(text);
        if (options.hasListener() && !warned) {
            checkLanguage(sentences, warning -> {
                warned = true;
                options.warnings.accept(warning);
            });
        }
        return sentences;
    }

    /** Does some work with one of the pipeline's own workspaces, of which there are as many as threads that use them. */
    public <T> T usingAnnotator(Function<Annotator, T> work) {
        Annotator annotator = borrow();
        T result = work.apply(annotator);
        idle.add(annotator);
        return result;
    }

    /** One that has thrown is not given back. */
    private Annotator borrow() {
        Annotator annotator = idle.poll();
        return annotator == null ? newAnnotator() : annotator;
    }

    /** Returns a workspace for one thread, to tag sentence by sentence, hold tags or see the alternatives. */
    public Annotator newAnnotator() {
        return new Annotator(router, options);
    }

    /** Returns what cuts text into sentences and words for this pipeline, once it has {@linkplain LayoutTokenizer undone typesetting}. */
    public Tokenizer tokenizer() {
        return router.tokenizer(options.lineBreaks);
    }

    /** Returns the tokenizer that gives each word as it is written, and knows nothing of headings or lists. */
    public Tokenizer verbatimTokenizer() {
        return router.tokenizer();
    }

    /** Returns the model that a sentence goes to. */
    public Model modelFor(Sentence sentence) {
        return router.routeFor(sentence).model();
    }

    /** Returns the tagger that a sentence goes to, under any rules and dictionary. */
    public Tagger taggerFor(Sentence sentence) {
        return router.routeFor(sentence).tagger();
    }

    /** Returns the names of the layers that it gives, any of its tagger first; if it goes by language, for English. */
    public List<String> layers() {
        return router.routeFor(Sentence.of()).plan().layers();
    }

    /** Returns the column that its tags belong in. */
    public TagColumn tagColumn() {
        return models.tagColumn();
    }

    /** Gives one warning if sentences do not look like the {@linkplain Model#LANGUAGE language} of their model. */
    public void checkLanguage(List<Sentence> sentences, Consumer<String> warnings) {
        LanguageCheck check = new LanguageCheck(router, warnings);
        for (Sentence sentence : sentences) {
            check.add(sentence);
        }
        check.finish();
    }

    Router router() {
        return router;
    }

    Options options() {
        return options;
    }
}
