package org.hmmtagger.spark;

import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.input.PortableDataStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.TaskCompletionListener;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Streams one file into rows: one for each record, or else for each sentence. */
record TagFile(Broadcast<SharedPipeline> pipeline, boolean codePoints, Map<String, String> given)
        implements FlatMapFunction<PortableDataStream, Row> {

    static StructType typeOf(SharedPipeline recipe) {
        return new StructType()
                .add("file", StringType, false)
                .add("line", LongType, false)
                .add("record", LongType)
                .add("text", StringType)
                .add("tagged", TokenRows.typeOf(recipe), false);
    }

    static ReadOptions options(Map<String, String> given, Tokenizer tokenizer) {
        ReadOptions options = ReadOptions.untagged(tokenizer).withWarnings(System.err::println);
        for (Map.Entry<String, String> option : given.entrySet()) {
            String value = option.getValue();
            options = switch (option.getKey()) {
                case "from" -> options.withFormatNamed(value);
                case "field" -> options.withField(value);
                case "encoding" -> options.withEncoding(Charset.forName(value));
                case "skip-broken" -> value.equals("false") ? options : options.withBrokenRecordsSkipped();
                default ->
                    throw new IllegalArgumentException("unknown option '" + option.getKey()
                            + "'; the options are from, field, encoding and skip-broken");
            };
        }
        return options;
    }

    @Override
    public Iterator<Row> call(PortableDataStream file) {
        CorpusReader reader = CorpusReader.open(
                file.open(),
                file.getPath(),
                options(given, pipeline.value().get().tokenizer()));
        // A task that is cut short, as by a limit, never reads to the end.
        OpenFile open = new OpenFile(reader);
        TaskContext.get().addTaskCompletionListener(open);
        return Stream.iterate(open.next(), Objects::nonNull, previous -> open.next())
                .filter(group ->
                        group.get(0).record() > 0 || group.get(0).sentence().size() > 0)
                .map(this::row)
                .iterator();
    }

    private Row row(List<Entry> group) {
        TokenRows tokens = new TokenRows(pipeline.value().layers());
        for (Entry entry : group) {
            if (entry.sentence().size() > 0) {
                tokens.add(entry, pipeline.value().get(), codePoints);
            }
        }
        Entry first = group.get(0);
        boolean isRecord = first.record() > 0;
        return RowFactory.create(
                first.source(),
                first.line(),
                isRecord ? first.record() : null,
                isRecord ? first.field() : first.text(),
                tokens.result());
    }

    /** Lets go of its reader at the end, as a task may read thousands of files. */
    private static final class OpenFile implements TaskCompletionListener {
        private @Nullable CorpusReader reader;

        OpenFile(CorpusReader reader) {
            this.reader = reader;
        }

        @Nullable
        List<Entry> next() {
            try {
                List<Entry> group = reader == null ? null : reader.nextGroup();
                if (group == null) {
                    close();
                }
                return group;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void onTaskCompletion(TaskContext task) {
            try {
                close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private void close() throws IOException {
            if (reader != null) {
                reader.close();
                reader = null;
            }
        }
    }
}
