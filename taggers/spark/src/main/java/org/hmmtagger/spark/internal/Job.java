package org.hmmtagger.spark.internal;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.input_file_name;
import static org.apache.spark.sql.functions.udf;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.LineBreaks;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.io.AtomicFile;
import org.hmmtagger.io.ModelFile;
import org.hmmtagger.io.Models;
import org.hmmtagger.spark.SparkTagger;
import org.hmmtagger.spark.SparkTraining;
import org.hmmtagger.spark.internal.text.StrictText;
import org.jspecify.annotations.Nullable;

/** Tags text files, or trains on JSON Lines, for those who want no code of their own. */
public final class Job {
    private static final String USAGE = """
            usage: tag MODEL TEXT_FILES OUTPUT_FOLDER   tag each line, or each document's prose, and write Parquet
                       [--dictionary FILE [--soft]] [--confidence] [--offsets utf16|codepoints] [--encoding NAME]
                       [--from FORMAT] [--field NAME] [--skip-broken] [--lines sentence|wrapped]
                       [--words fine|coarse] [--layers LAYER,...]
                   train JSON_FILES MODEL               train on lines with the arrays "words" and "tags"
            The MODEL auto goes by language. MODEL and the dictionary are on the driver; the other paths are Spark's.""";

    private Job() {}

    public static void main(String[] args) {
        boolean tag = args.length >= 4 && args[0].equals("tag");
        Map<String, String> options = tag ? options(List.of(args).subList(4, args.length)) : Map.of();
        if (options == null || (!tag && !(args.length == 3 && args[0].equals("train")))) {
            System.err.println(USAGE);
            System.exit(2);
            return;
        }
        try (SparkSession spark = SparkSession.builder().appName("hmm-tagger").getOrCreate()) {
            if (tag) {
                tag(spark, args[1], args[2], args[3], options);
            } else {
                train(spark, args[1], Path.of(args[2]));
            }
        } catch (BadInputException | IOException e) {
            System.err.println("hmm-tagger: " + e.getMessage());
            System.exit(1);
        }
    }

    /** Returns null if the arguments are not those of the usage. */
    private static @Nullable Map<String, String> options(List<String> args) {
        Map<String, String> options = new HashMap<>();
        for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
            String name = rest.next();
            if (name.matches("--(confidence|soft|skip-broken)")) {
                options.put(name, "");
            } else if (name.matches("--(dictionary|offsets|encoding|from|field|lines|words|layers)")
                    && rest.hasNext()) {
                options.put(name, rest.next());
            } else {
                return null;
            }
        }
        boolean complete = options.containsKey("--dictionary") || !options.containsKey("--soft");
        return complete
                        && options.getOrDefault("--words", "fine").matches("fine|coarse")
                        && options.getOrDefault("--lines", "auto").matches("auto|sentence|wrapped")
                        && options.getOrDefault("--offsets", "utf16").matches("utf16|codepoints")
                ? options
                : null;
    }

    /** Does what the command {@code tag} does, given its options by their flags. */
    public static void tag(SparkSession spark, String model, String input, String output, Map<String, String> options)
            throws IOException {
        SparkTagger tagger = model.equals("auto") && !Files.exists(Path.of(model))
                ? SparkTagger.automatic(spark)
                : SparkTagger.broadcast(spark, Models.load(model));
        String dictionary = options.get("--dictionary");
        if (dictionary != null) {
            Path file = Path.of(dictionary);
            tagger = options.containsKey("--soft") ? tagger.withSoftDictionary(file) : tagger.withDictionary(file);
        }
        tagger = "coarse".equals(options.get("--words")) ? tagger.withCoarseWords() : tagger;
        String layers = options.get("--layers");
        tagger = layers == null ? tagger : tagger.withLayers(layers.split(",", -1));
        tagger = options.containsKey("--confidence") ? tagger.withConfidence() : tagger;
        tagger = "codepoints".equals(options.get("--offsets")) ? tagger.withCodePointOffsets() : tagger;
        LineBreaks lineBreaks =
                LineBreaks.valueOf(options.getOrDefault("--lines", "auto").toUpperCase(Locale.ROOT));
        tagger = lineBreaks == LineBreaks.AUTO ? tagger : tagger.withLineBreaks(lineBreaks);
        Map<String, String> reading = new HashMap<>();
        for (String name : DocumentJob.OPTIONS) {
            if (options.containsKey("--" + name)) {
                reading.put(name, options.get("--" + name));
            }
        }
        if (lineBreaks == LineBreaks.WRAPPED || DocumentJob.isWanted(spark, input, reading)) {
            tagDocuments(tagger, input, output, reading);
        } else {
            tagLines(spark, tagger, input, output, options);
        }
    }

    private static void tagDocuments(SparkTagger tagger, String input, String output, Map<String, String> reading)
            throws IOException {
        try {
            DocumentJob.run(tagger, input, output, reading);
        } catch (BadInputException fault) {
            Remedy remedy = fault.remedy();
            String name = remedy == null ? "" : remedy.choice().replace(Remedy.FORMAT, "from");
            throw DocumentJob.OPTIONS.contains(name)
                    ? new BadInputException(fault.getMessage() + " (--" + name + ")", fault)
                    : fault;
        }
    }

    private static void tagLines(
            SparkSession spark, SparkTagger tagger, String input, String output, Map<String, String> options) {
        String encoding = lineEncoding(options.getOrDefault("--encoding", "UTF-8"));
        Column text = udf(new DecodeLine(encoding), DataTypes.StringType)
                .apply(col("value").cast(DataTypes.BinaryType));
        Dataset<Row> lines = spark.read().text(input);
        // A pass of its own is quick beside tagging, and leaves no half-written output.
        List<Row> bad = lines.where(text.isNull()).select(input_file_name()).takeAsList(1);
        if (!bad.isEmpty()) {
            throw new BadInputException(bad.get(0).getString(0) + ": the text is not valid " + encoding
                    + "; give its encoding with --encoding");
        }
        lines.select(text.as("text"))
                .withColumn("tagged", tagger.text(col("text")))
                .write()
                .parquet(output);
    }

    /** Spark finds the ends of lines before they are decoded, which takes an encoding that has ASCII's. */
    private static String lineEncoding(String name) {
        try {
            if (new String(new byte[] {'\n'}, Charset.forName(name)).equals("\n")) {
                return name;
            }
        } catch (IllegalArgumentException e) {
            throw new BadInputException("unknown encoding '" + name + "'", e);
        }
        throw new BadInputException("Spark cannot cut " + name + " into lines; save the files as UTF-8");
    }

    /** Gives null for a line that is not in the encoding. */
    private record DecodeLine(String encoding) implements UDF1<byte[], String> {
        @Override
        public @Nullable String call(byte[] line) {
            try {
                return StrictText.decode(line, Charset.forName(encoding));
            } catch (BadInputException e) {
                return null;
            }
        }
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
