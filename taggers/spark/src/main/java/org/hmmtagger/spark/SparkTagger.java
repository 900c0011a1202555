package org.hmmtagger.spark;

import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.StructType;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Token;
import org.hmmtagger.io.TextFiles;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.rules.Rules;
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
    private static final StructType TOKEN = new StructType()
            .add("sentence", IntegerType, false)
            .add("word", StringType, false)
            .add("tag", StringType, false)
            .add("start", IntegerType, false)
            .add("end", IntegerType, false);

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
        StructType token = recipe.hasConfidence() ? TOKEN.add("confidence", DoubleType, false) : TOKEN;
        for (String layer : recipe.layers()) {
            token = token.add(layer, StringType, false);
        }
        StructType result =
                new StructType().add("tokens", createArrayType(token, false)).add("error", StringType);
        return udf(new TagText(pipeline, codePoints), result)
                .apply(text.cast(StringType).cast(BinaryType));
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

    private record TagText(Broadcast<SharedPipeline> pipeline, boolean codePoints) implements UDF1<byte[], Row> {
        @Override
        public Row call(byte @Nullable [] bytes) {
            Pipeline ready = pipeline.value().get();
            try {
                if (bytes == null) {
                    throw new BadInputException("the text is null");
                }
                String text = StrictText.decode(bytes, StandardCharsets.UTF_8);
                return RowFactory.create(tokens(text, ready.tag(text)).toArray(), null);
            } catch (BadInputException e) {
                return RowFactory.create(null, e.getMessage());
            }
        }

        private List<Row> tokens(String text, List<Sentence> sentences) {
            List<Row> rows = new ArrayList<>();
            int chars = 0;
            int points = 0;
            List<String> layers = pipeline.value().layers();
            for (int number = 0; number < sentences.size(); number++) {
                Sentence sentence = sentences.get(number);
                for (Token token : sentence.tokens()) {
                    // The words of a multiword token can share their offsets, so the count goes from start to start.
                    points = codePoints ? points + text.codePointCount(chars, token.start()) : token.start();
                    chars = token.start();
                    int end = codePoints ? points + text.codePointCount(chars, token.end()) : token.end();
                    String tag = sentence.isTagged() ? token.tag() : Sentence.NO_TAG;
                    List<Object> fields = new ArrayList<>(List.of(number, token.text(), tag, points, end));
                    if (sentence.hasConfidences()) {
                        fields.add(token.confidence());
                    }
                    layers.forEach(layer -> fields.add(token.layer(layer)));
                    rows.add(RowFactory.create(fields.toArray()));
                }
            }
            return rows;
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
