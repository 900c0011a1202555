package org.hmmtagger.spark.internal;

import java.io.IOException;
import java.util.HashMap;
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
    private static final List<String> OPTIONS = List.of("from", "field", "encoding", "skip-broken");

    private DocumentJob() {}

    static boolean isWanted(SparkSession spark, String input, Map<String, String> options) {
        if (options.containsKey("--from") || options.containsKey("--field")) {
            return !"text".equals(options.get("--from"));
        }
        return !JavaSparkContext.fromSparkContext(spark.sparkContext())
                .binaryFiles(input)
                .values()
                .filter(DocumentJob::isDocument)
                .isEmpty();
    }

    private static boolean isDocument(PortableDataStream file) throws IOException {
        try (CorpusReader reader =
                CorpusReader.open(file.open(), file.getPath(), ReadOptions.untagged(new EnglishTokenizer()))) {
            List<Entry> first = reader.nextGroup();
            return first != null
                    && List.of(Format.RECORDS, Format.MARKUP)
                            .contains(first.get(0).format());
        } catch (BadInputException e) {
            Remedy remedy = e.remedy();
            return remedy != null && List.of(Remedy.FIELD, Remedy.SKIP_BROKEN).contains(remedy.choice());
        }
    }

    static void run(SparkTagger tagger, String input, String output, Map<String, String> flags) throws IOException {
        Map<String, String> options = new HashMap<>();
        for (String name : OPTIONS) {
            if (flags.containsKey("--" + name)) {
                options.put(name, flags.get("--" + name));
            }
        }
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
                    throw new BadInputException(fault.getMessage() + flagOf(fault), e);
                }
            }
            throw e;
        }
    }

    private static String flagOf(BadInputException fault) {
        Remedy remedy = fault.remedy();
        String name = remedy == null ? "" : remedy.choice().replace(Remedy.FORMAT, "from");
        return OPTIONS.contains(name) ? " (--" + name + ")" : "";
    }
}
