package org.hmmtagger.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Token;
import org.hmmtagger.io.Entry;
import org.hmmtagger.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;

/** Collects the tagged sentences of one text into a struct of tokens. */
final class TokenRows {
    private static final StructType TOKEN = new StructType()
            .add("sentence", IntegerType, false)
            .add("word", StringType, false)
            .add("tag", StringType, false)
            .add("start", IntegerType, false)
            .add("end", IntegerType, false);

    private final List<String> layers;
    private final List<Row> rows = new ArrayList<>();
    private int sentences;

    TokenRows(List<String> layers) {
        this.layers = layers;
    }

    static StructType typeOf(SharedPipeline recipe) {
        StructType token = recipe.hasConfidence() ? TOKEN.add("confidence", DoubleType, false) : TOKEN;
        for (String layer : recipe.layers()) {
            token = token.add(layer, StringType, false);
        }
        return new StructType().add("tokens", createArrayType(token, false)).add("error", StringType);
    }

    /** Adds the sentences of a text, whose offsets count code points if the text is given. */
    void addAll(List<Sentence> tagged, @Nullable String text) {
        int chars = 0;
        int points = 0;
        for (Sentence sentence : tagged) {
            for (Token token : sentence.tokens()) {
                // The words of a multiword token can share their offsets, so the count goes from start to start.
                points = text == null ? token.start() : points + text.codePointCount(chars, token.start());
                chars = token.start();
                add(
                        sentence,
                        token,
                        points,
                        text == null ? token.end() : points + text.codePointCount(chars, token.end()));
            }
            sentences++;
        }
    }

    /** Tags and adds a sentence that was read. One of a corpus has no offsets, and gets -1. */
    void add(Entry entry, Pipeline pipeline, boolean codePoints) {
        Sentence sentence = pipeline.usingAnnotator(annotator -> annotator.tag(entry.sentence()));
        long[] offsets = entry.offsets(codePoints);
        if (offsets.length > 0 && offsets[offsets.length - 1] > Integer.MAX_VALUE) {
            throw BadInputException.at(
                    entry.source(), entry.line(), "the offsets no longer fit an int; split the file");
        }
        int next = 0;
        for (Token token : sentence.tokens()) {
            boolean placed = next < offsets.length;
            add(sentence, token, placed ? (int) offsets[next] : -1, placed ? (int) offsets[next + 1] : -1);
            next += 2;
        }
        sentences++;
    }

    private void add(Sentence sentence, Token token, int start, int end) {
        String tag = sentence.isTagged() ? token.tag() : Sentence.NO_TAG;
        List<Object> fields = new ArrayList<>(List.of(sentences, token.text(), tag, start, end));
        if (sentence.hasConfidences()) {
            fields.add(token.confidence());
        }
        layers.forEach(layer -> fields.add(token.layer(layer)));
        rows.add(RowFactory.create(fields.toArray()));
    }

    Row result() {
        return RowFactory.create(rows.toArray(), null);
    }
}
