package org.hmmtagger.spark;

import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import java.util.ArrayList;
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
import org.hmmtagger.core.Tagger;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Tags a column with a model that is broadcast once and loaded once on each executor. Each result is a struct whose
 * field {@code error} is null, unless the row could not be tagged; then it is the only field that is not.
 */
public final class SparkTagger {
    private static final StructType TOKEN = new StructType()
            .add("sentence", IntegerType, false)
            .add("word", StringType, false)
            .add("tag", StringType, false)
            .add("start", IntegerType, false)
            .add("end", IntegerType, false);

    private final Broadcast<SharedModel> model;

    private SparkTagger(Broadcast<SharedModel> model) {
        this.model = model;
    }

    /** Sends a model to the executors. */
    public static SparkTagger broadcast(SparkSession spark, Model model) {
        return new SparkTagger(
                JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(new SharedModel(model)));
    }

    /**
     * Tags a column of strings as raw text.
     *
     * @return {@code struct<tokens: array<struct<sentence, word, tag, start, end>>, error>}, with sentences counted from
     *     0 and offsets in Java {@code char}s
     */
    public Column text(Column text) {
        StructType result =
                new StructType().add("tokens", createArrayType(TOKEN, false)).add("error", StringType);
        return udf(new TagText(model), result).apply(text.cast(StringType));
    }

    /**
     * Tags a column of arrays of words, each a sentence.
     *
     * @return {@code struct<tags: array<string>, error>}
     */
    public Column tokens(Column words) {
        StructType result =
                new StructType().add("tags", createArrayType(StringType, false)).add("error", StringType);
        return udf(new TagWords(model), result).apply(words.cast(createArrayType(StringType)));
    }

    /** Each task has its own copy of a function, and so its own session. */
    private abstract static class Tagging<T> implements UDF1<T, Row> {
        private static final long serialVersionUID = 1L;

        final Broadcast<SharedModel> model;
        private transient Tagger.@Nullable Session session;

        Tagging(Broadcast<SharedModel> model) {
            this.model = model;
        }

        abstract List<?> results(@Nullable T input);

        @Override
        public Row call(@Nullable T input) {
            try {
                return RowFactory.create(results(input).toArray(), null);
            } catch (BadInputException e) {
                return RowFactory.create(null, e.getMessage());
            }
        }

        Sentence tag(Sentence sentence) {
            Tagger tagger = model.value().get().model().tagger();
            if (session == null) {
                session = tagger.newSession();
            }
            int[] tagIds = new int[sentence.size()];
            session.tag(sentence, tagIds);
            return sentence.withTags(tagger.tagSet(), tagIds);
        }
    }

    private static final class TagText extends Tagging<String> {
        private static final long serialVersionUID = 1L;

        TagText(Broadcast<SharedModel> model) {
            super(model);
        }

        @Override
        List<Row> results(@Nullable String text) {
            if (text == null) {
                throw new BadInputException("the text is null");
            }
            List<Row> tokens = new ArrayList<>();
            int number = 0;
            for (Sentence words : model.value().get().tokenizer().tokenize(text)) {
                Sentence tagged = tag(words);
                for (int i = 0; i < tagged.size(); i++) {
                    tokens.add(
                            RowFactory.create(number, tagged.word(i), tagged.tag(i), tagged.start(i), tagged.end(i)));
                }
                number++;
            }
            return tokens;
        }
    }

    private static final class TagWords extends Tagging<Seq<String>> {
        private static final long serialVersionUID = 1L;

        TagWords(Broadcast<SharedModel> model) {
            super(model);
        }

        @Override
        List<String> results(@Nullable Seq<String> words) {
            return tag(Sentence.of(Cells.whole(words == null ? null : CollectionConverters.asJava(words), "word")))
                    .tags();
        }
    }
}
