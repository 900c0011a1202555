package org.hmmtagger.spark;

import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.StructType;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.query.Hit;
import org.hmmtagger.query.Query;
import org.hmmtagger.search.Search;
import org.hmmtagger.spark.internal.text.StrictText;
import org.jspecify.annotations.Nullable;

/** The function of {@link SparkTagger#find}. */
record FindText(Broadcast<SharedSearch> shared, boolean codePoints) implements UDF1<byte[], Row> {
    /** An executor keeps one copy of a broadcast, and so compiles the pattern and loads its models once. */
    static final class SharedSearch implements Serializable {
        private static final long serialVersionUID = 1L;

        private final Broadcast<SharedPipeline> pipeline;
        private final String pattern;
        private transient @Nullable Search built;

        SharedSearch(Broadcast<SharedPipeline> pipeline, String pattern) {
            this.pipeline = pipeline;
            this.pattern = pattern;
        }

        synchronized Search get() {
            if (built == null) {
                built = pipeline.value().search(Query.compile(pattern));
            }
            return built;
        }
    }

    static StructType typeOf(Search search) {
        StructType hit = new StructType()
                .add("words", createArrayType(StringType, false), false)
                .add("start", IntegerType, false)
                .add("end", IntegerType, false);
        for (String attribute : search.attributes()) {
            hit = hit.add(attribute, createArrayType(StringType, false), false);
        }
        return new StructType().add("hits", createArrayType(hit, false)).add("error", StringType);
    }

    @Override
    public Row call(byte @Nullable [] bytes) {
        Search search = shared.value().get();
        try {
            if (bytes == null) {
                throw new BadInputException("the text is null");
            }
            return RowFactory.create(rows(search, StrictText.decode(bytes, StandardCharsets.UTF_8)), null);
        } catch (BadInputException e) {
            return RowFactory.create(null, e.getMessage());
        }
    }

    private Object[] rows(Search search, String text) {
        List<Row> rows = new ArrayList<>();
        int chars = 0;
        int start = 0;
        for (Hit hit : search.find(text)) {
            int from = hit.sentence().start(hit.start());
            start += length(text, chars, from);
            chars = from;
            int end = start + length(text, from, hit.sentence().end(hit.end() - 1));
            List<Object> fields = new ArrayList<>(List.of(hit.words().toArray(), start, end));
            search.attributes()
                    .forEach(attribute -> fields.add(hit.values(attribute).toArray()));
            rows.add(RowFactory.create(fields.toArray()));
        }
        return rows.toArray();
    }

    private int length(String text, int from, int to) {
        return codePoints ? text.codePointCount(from, to) : to - from;
    }
}
