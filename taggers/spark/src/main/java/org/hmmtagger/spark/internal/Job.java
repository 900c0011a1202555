package org.hmmtagger.spark.internal;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.io.AtomicFile;
import org.hmmtagger.io.ModelFile;
import org.hmmtagger.pretrained.BuiltInModels;
import org.hmmtagger.spark.SparkTagger;
import org.hmmtagger.spark.SparkTraining;

/** Tags text files, or trains on JSON Lines, for those who want no code of their own. */
public final class Job {
    private static final String USAGE = """
            usage: tag MODEL TEXT_FILES OUTPUT_FOLDER   tag each line, and write Parquet
                   train JSON_FILES MODEL               train on lines with the arrays "words" and "tags"
            MODEL is on the driver; the other paths are Spark's.""";

    private Job() {}

    public static void main(String[] args) {
        boolean tag = args.length == 4 && args[0].equals("tag");
        if (!tag && !(args.length == 3 && args[0].equals("train"))) {
            System.err.println(USAGE);
            System.exit(2);
        }
        try (SparkSession spark = SparkSession.builder().appName("hmm-tagger").getOrCreate()) {
            if (tag) {
                tag(spark, args[1], args[2], args[3]);
            } else {
                train(spark, args[1], Path.of(args[2]));
            }
        } catch (BadInputException | IOException e) {
            System.err.println("hmm-tagger: " + e.getMessage());
            System.exit(1);
        }
    }

    private static void tag(SparkSession spark, String name, String input, String output) throws IOException {
        Model model = BuiltInModels.names().contains(name) ? BuiltInModels.load(name) : ModelFile.read(Path.of(name));
        spark.read()
                .text(input)
                .select(
                        col("value").as("text"),
                        SparkTagger.broadcast(spark, model).text(col("value")).as("tagged"))
                .write()
                .parquet(output);
    }

    private static void train(SparkSession spark, String input, Path output) throws IOException {
        AtomicFile.open(output).close();
        Dataset<Row> rows =
                spark.read().schema("words array<string>, tags array<string>").json(input);
        SparkTraining.Result<Tagger> result =
                SparkTraining.tagger(rows, col("words"), col("tags"), Training.defaults());
        ModelFile.write(Model.of(result.value()), output);
        System.err.println("hmm-tagger: wrote " + output + "; " + result.badRows());
    }
}
