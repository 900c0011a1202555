package org.hmmtagger.spark.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.input.PortableDataStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.spark.SparkTagger;
import org.hmmtagger.text.EnglishTokenizer;

/** The job {@code tag} for tables and markup, which cannot be cut into lines. */
final class DocumentJob {
    /** The names that {@link SparkTagger#files} takes. */
    static final List<String> OPTIONS = List.of("from", "field", "encoding", "skip-broken");

    private static final String UNPACKED_BY_SPARK_ALONE = ".*\\.(bz2|deflate|lz4|snappy|zstd?)";

    private DocumentJob() {}

    static boolean isWanted(SparkSession spark, String input, Map<String, String> options) {
        if (options.containsKey("from") || options.containsKey("field")) {
            return !"text".equals(options.get("from"));
        }
        return !JavaSparkContext.fromSparkContext(spark.sparkContext())
                .binaryFiles(input)
                .values()
                .filter(DocumentJob::isDocument)
                .isEmpty();
    }

    private static boolean isDocument(PortableDataStream file) throws IOException {
        if (file.getPath().matches(UNPACKED_BY_SPARK_ALONE)) {
            return false;
        }
        try (CorpusReader reader =
                CorpusReader.open(file.open(), file.getPath(), ReadOptions.untagged(new EnglishTokenizer()))) {
            List<Entry> first = reader.nextGroup();
            return first != null
                    && List.of(Format.RECORDS, Format.MARKUP)
                            .contains(first.get(0).format());
        } catch (BadInputException e) {
            Remedy remedy = e.remedy();
            return remedy == null
                    ? isNoText(file)
                    : List.of(Remedy.FIELD, Remedy.SKIP_BROKEN).contains(remedy.choice());
        }
    }

    /** A file that is refused in any encoding, such as a PDF, goes to the reader that says why. */
    private static boolean isNoText(PortableDataStream file) throws IOException {
        ReadOptions text = ReadOptions.untagged(new EnglishTokenizer()).withFormat(Format.TEXT);
        try (CorpusReader reader = CorpusReader.open(file.open(), file.getPath(), text)) {
            reader.next();
            return false;
        } catch (BadInputException e) {
            return e.remedy() == null;
        }
    }

    static void run(SparkTagger tagger, String input, String output, Map<String, String> options) throws IOException {
        try {
            Dataset<Row> rows = tagger.files(input, options);
            Path folder = new Path(output);
            FileSystem files =
                    folder.getFileSystem(rows.sparkSession().sparkContext().hadoopConfiguration());
            boolean isNew = !files.exists(folder);
            try {
                rows.write().parquet(output);
            } catch (Exception e) {
                // A failed job leaves an empty folder, which would stop the next run.
                if (isNew) {
                    files.delete(folder, true);
                }
                throw e;
            }
        } catch (IllegalArgumentException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        } catch (Exception e) {
            // Spark wraps a task's fault in a checked exception that it does not declare.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof BadInputException fault) {
                    throw fault;
                }
            }
            throw e;
        }
    }
}
