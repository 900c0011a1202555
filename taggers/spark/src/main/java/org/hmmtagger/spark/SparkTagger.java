package org.hmmtagger.spark;

import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.StructType;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.LineBreaks;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Token;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.DocumentFormat;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TextFiles;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.query.Query;
import org.hmmtagger.rules.Rules;
import org.hmmtagger.search.Search;
import org.hmmtagger.spark.internal.text.StrictText;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Tags a column through a {@link Pipeline}, whose model is broadcast once and loaded once on each executor. Each result
 * is a struct whose field {@code error} is null, unless the row could not be tagged; then it is the only field that is
 * not. Immutable.
 */
public final class SparkTagger {
    private final JavaSparkContext context;
    private final SharedPipeline recipe;
    private final Broadcast<SharedPipeline> pipeline;
    private final boolean codePoints;

    private SparkTagger(JavaSparkContext context, SharedPipeline recipe, boolean codePoints) {
        this.context = context;
        this.recipe = recipe;
        this.pipeline = context.broadcast(recipe);
        this.codePoints = codePoints;
    }

    /** Sends a model to the executors. */
    public static SparkTagger broadcast(SparkSession spark, Model model) {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        return new SparkTagger(context, SharedPipeline.of(context.broadcast(new SharedModel(model))), false);
    }

    /** Returns the tagger that gives each sentence to the built-in model of its language, as {@link Pipeline#automatic}. */
    public static SparkTagger automatic(SparkSession spark) {
        return new SparkTagger(JavaSparkContext.fromSparkContext(spark.sparkContext()), SharedPipeline.of(null), false);
    }

    /**
     * Returns this tagger with the words of a user dictionary, a file on the driver, kept whole and held to their tags.
     *
     * @throws BadInputException naming the line, if one is no entry
     */
    public SparkTagger withDictionary(Path file) throws IOException {
        return checked(recipe.withDictionary(linesOf(file), file.toString()));
    }

    /** Does as {@link #withDictionary}, but the entries are evidence, which the model may outweigh. */
    public SparkTagger withSoftDictionary(Path file) throws IOException {
        return checked(recipe.withSoftDictionary(linesOf(file), file.toString()));
    }

    private static String linesOf(Path dictionary) throws IOException {
        return TextFiles.readAll(dictionary, Pipeline.LONGEST_DICTIONARY, System.err::println);
    }

    /** Returns this tagger cutting Chinese as {@link Pipeline#withCoarseWords} does. */
    public SparkTagger withCoarseWords() {
        return checked(recipe.withCoarseWords());
    }

    /** Returns this tagger with rules over its model. */
    public SparkTagger withRules(Rules rules) {
        return checked(recipe.withRules(rules.text()));
    }

    /**
     * Returns this tagger giving only some layers, as {@link Pipeline#withLayers} does. Tags that are not given are empty.
     *
     * @throws BadInputException listing the model's layers, if it lacks one
     */
    public SparkTagger withLayers(String... layers) {
        return checked(recipe.withLayers(layers.clone()));
    }

    /** A fault in a user's file shows on the driver, and not as the error of every row. */
    private SparkTagger checked(SharedPipeline changed) {
        changed.get().taggerFor(Sentence.of());
        return new SparkTagger(context, changed, codePoints);
    }

    /** Returns this tagger with the probability of each tag: {@code confidence} in a token, or {@code confidences}. */
    public SparkTagger withConfidence() {
        return new SparkTagger(context, recipe.withConfidence(), codePoints);
    }

    /** Returns this tagger with another reading of the line breaks in a text. */
    public SparkTagger withLineBreaks(LineBreaks lineBreaks) {
        return new SparkTagger(context, recipe.withLineBreaks(lineBreaks), codePoints);
    }

    /** Returns this tagger with offsets in code points, so that {@code substring(text, start + 1, end - start)} is the word. */
    public SparkTagger withCodePointOffsets() {
        return new SparkTagger(context, recipe, true);
    }

    /**
     * Tags a column of strings as raw text. A string that is not valid UTF-8 is an error.
     *
     * @return {@code struct<tokens: array<struct<sentence, word, tag, start, end>>, error>}, with sentences counted from
     *     0 and offsets in Java {@code char}s. If the model has several layers, a token has a field for each.
     */
    public Column text(Column text) {
        return tag(text, null);
    }

    /**
     * Tags the prose in a column of documents, as {@link #text} does, with offsets into their source.
     *
     * @param format {@code html}, {@code markdown}, {@code srt} or {@code vtt}
     * @throws IllegalArgumentException if there is no such format of markup
     */
    public Column markup(Column source, String format) {
        if (DocumentFormat.named(format).hasFields()) {
            throw new IllegalArgumentException("the format " + format + " holds records, and is read from files");
        }
        return tag(source, format);
    }

    private Column tag(Column text, @Nullable String format) {
        return udf(new TagText(pipeline, codePoints, format), TokenRows.typeOf(recipe))
                .apply(text.cast(StringType).cast(BinaryType));
    }

    /**
     * Reads and tags files as the command {@code tag} does, each streamed by one task. A fault in one fails the job.
     *
     * @param path a file, folder or pattern on any of Spark's file systems
     * @param options any of {@code from}, {@code field}, {@code encoding} and {@code skip-broken}, as the command has them
     * @return {@code file}, {@code line}, {@code record}, {@code text}, and {@code tagged} as {@link #text} gives it. A
     *     record is a row, with offsets into its text. In any other file a sentence is a row, with offsets into the file
     * @throws IllegalArgumentException if an option or its value is unknown
     */
    public Dataset<Row> files(String path, Map<String, String> options) {
        TagFile.options(options, recipe.get().tokenizer());
        return SparkSession.builder()
                .sparkContext(context.sc())
                .getOrCreate()
                .createDataFrame(
                        context.binaryFiles(path)
                                .values()
                                .flatMap(new TagFile(pipeline, codePoints, new HashMap<>(options))),
                        TagFile.typeOf(recipe));
    }

    /**
     * Tags a column of arrays of words, each a sentence.
     *
     * @return {@code struct<tags: array<string>, error>}, and an array for each layer if the model has several
     */
    public Column tokens(Column words) {
        StructType result = new StructType().add("tags", createArrayType(StringType, false));
        result = recipe.hasConfidence() ? result.add("confidences", createArrayType(DoubleType, false)) : result;
        for (String layer : recipe.layers()) {
            result = result.add(layer, createArrayType(StringType, false));
        }
        return udf(new TagWords(pipeline), result.add("error", StringType))
                .apply(words.cast(createArrayType(StringType)));
    }

    /**
     * Finds a {@linkplain Query pattern} in a column of raw text. An {@link #automatic} tagger takes the built-in models
     * that have the pattern's layers.
     *
     * @return {@code struct<hits: array<struct<words, start, end>>, error>}; a hit also has an array for each attribute
     *     that the pattern names
     * @throws org.hmmtagger.query.QueryException if the pattern is not well formed
     * @throws BadInputException if the model lacks one of its layers
     */
    public Column find(Column text, String pattern) {
        Search search = recipe.search(Query.compile(pattern));
        // A word on trial shows a missing layer or a misspelt tag on the driver.
        search.withWarnings(System.err::println).find("a");
        FindText function = new FindText(context.broadcast(new FindText.SharedSearch(pipeline, pattern)), codePoints);
        return udf(function, FindText.typeOf(search))
                .apply(text.cast(StringType).cast(BinaryType));
    }

    private record TagText(
            Broadcast<SharedPipeline> pipeline,
            boolean codePoints,
            @Nullable String format) implements UDF1<byte[], Row> {
        @Override
        public Row call(byte @Nullable [] bytes) throws IOException {
            Pipeline ready = pipeline.value().get();
            TokenRows rows = new TokenRows(pipeline.value().layers());
            try {
                if (bytes == null) {
                    throw new BadInputException("the text is null");
                }
                String text = StrictText.decode(bytes, StandardCharsets.UTF_8);
                if (format == null) {
                    rows.addAll(ready.tag(text), codePoints ? text : null);
                    return rows.result();
                }
                ReadOptions options = ReadOptions.untagged(ready.tokenizer()).withFormatNamed(format);
                try (CorpusReader reader = CorpusReader.of(text, format, options)) {
                    for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                        rows.add(entry, ready, codePoints);
                    }
                }
                return rows.result();
            } catch (BadInputException e) {
                return RowFactory.create(null, e.getMessage());
            }
        }
    }

    private record TagWords(Broadcast<SharedPipeline> pipeline) implements UDF1<Seq<String>, Row> {
        @Override
        public Row call(@Nullable Seq<String> words) {
            Pipeline ready = pipeline.value().get();
            boolean confident = pipeline.value().hasConfidence();
            List<String> layers = pipeline.value().layers();
            @Nullable Object[] fields = new Object[(confident ? 3 : 2) + layers.size()];
            try {
                Sentence sentence =
                        Sentence.of(Cells.whole(words == null ? null : CollectionConverters.asJava(words), "word"));
                Sentence tagged = ready.usingAnnotator(annotator -> annotator.tag(sentence));
                int next = 0;
                fields[next++] = (tagged.isTagged()
                                ? tagged.tags()
                                : Collections.nCopies(tagged.size(), Sentence.NO_TAG))
                        .toArray();
                if (confident) {
                    fields[next++] =
                            tagged.tokens().stream().map(Token::confidence).toArray();
                }
                for (String layer : layers) {
                    fields[next++] = tagged.layer(layer).toArray();
                }
            } catch (BadInputException e) {
                fields[fields.length - 1] = e.getMessage();
            }
            return RowFactory.create(fields);
        }
    }
}
