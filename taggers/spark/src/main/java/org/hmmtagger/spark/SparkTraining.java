package org.hmmtagger.spark;

import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.train.BaumWelch;
import org.hmmtagger.train.Expectation;
import org.hmmtagger.train.Fit;
import org.hmmtagger.train.SeriesFit;
import org.hmmtagger.train.SeriesFitter;
import org.hmmtagger.train.SeriesSet;
import org.hmmtagger.train.TaggerCounts;
import org.hmmtagger.train.TrainingSet;
import scala.Tuple2;

/** Trains on a Dataset: the partitions count apart, the counts are merged in a tree, and the driver estimates. */
public final class SparkTraining {
    private SparkTraining() {}

    /**
     * What training made, and what it left out.
     *
     * @param <T> the kind of model
     * @param value the model
     * @param badRows the rows that played no part
     */
    public record Result<T>(T value, BadRows badRows) {}

    /**
     * Trains the HMM tagger on rows of one sentence each, given as two arrays of strings. The model is the one that a
     * single machine would make, within the limit that {@link TaggerCounts} states.
     *
     * @throws BadInputException if no row is good
     */
    public static Result<Tagger> tagger(Dataset<Row> rows, Column words, Column tags, Training training) {
        JavaRDD<Tuple2<byte[], BadRows>> parts =
                rows.select(strings(words), strings(tags)).javaRDD().mapPartitions(SparkTraining::count);
        requireRows(parts);
        Tuple2<byte[], BadRows> all = parts.treeReduce((a, b) -> {
            TaggerCounts counts = Wire.counts(a._1());
            counts.addAll(Wire.counts(b._1()));
            return new Tuple2<>(Wire.bytes(counts), a._2().merge(b._2()));
        });
        try {
            return new Result<>(Wire.counts(all._1()).estimate(training), all._2());
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + "; " + all._2(), e);
        }
    }

    private static Iterator<Tuple2<byte[], BadRows>> count(Iterator<Row> rows) {
        TaggerCounts counts = new TaggerCounts();
        BadRows bad = new BadRows();
        for (long number = 1; rows.hasNext(); number++) {
            Row row = rows.next();
            Sentence sentence;
            try {
                sentence = Sentence.of(Cells.strings(row, 0, "word")).withTags(Cells.strings(row, 1, "tag"));
            } catch (BadInputException | IllegalArgumentException e) {
                bad.add(number, e);
                continue;
            }
            counts.add(sentence);
        }
        return List.of(new Tuple2<>(Wire.bytes(counts), bad)).iterator();
    }

    /**
     * Runs Baum–Welch on rows of one sequence each, given as an array of strings. A row with a symbol outside the start's
     * alphabet, or that the start makes impossible, is bad. The result equals a single machine's but for rounding.
     *
     * @throws BadInputException if no row is good
     */
    public static Result<Fit> baumWelch(Dataset<Row> rows, Column symbols, Hmm start, BaumWelch options) {
        JavaSparkContext context =
                JavaSparkContext.fromSparkContext(rows.sparkSession().sparkContext());
        Broadcast<Wire.Tables> first = context.broadcast(new Wire.Tables(start));
        JavaRDD<Tuple2<int[][], BadRows>> parts = rows.select(strings(symbols))
                .javaRDD()
                .mapPartitions(part -> encode(part, first.value().hmm()))
                .persist(StorageLevel.MEMORY_AND_DISK());
        try {
            requireRows(parts);
            BadRows bad = parts.map(Tuple2::_2).reduce(BadRows::merge);
            JavaRDD<int[][]> sequences = parts.map(Tuple2::_1);
            try {
                return new Result<>(options.fit(start, model -> expect(context, sequences, model)), bad);
            } catch (BadInputException e) {
                throw new BadInputException(e.getMessage() + "; " + bad, e);
            }
        } finally {
            parts.unpersist(false);
            first.unpersist(false);
        }
    }

    /**
     * Runs Baum–Welch on rows of one series each, given as an array of numbers or an array of arrays of them. Null and NaN
     * are missing. A row that does not fit the start's columns or family, or that the start makes impossible, is bad. The
     * variance floor, a prior and restarts go by a sample; otherwise the result equals a single machine's but for rounding.
     *
     * @throws BadInputException if no row is good
     */
    public static Result<SeriesFit> baumWelch(Dataset<Row> rows, Column series, SeriesHmm start, SeriesFitter fitter) {
        JavaSparkContext context =
                JavaSparkContext.fromSparkContext(rows.sparkSession().sparkContext());
        JavaRDD<Tuple2<double[][], BadRows>> parts =
                SeriesPartitions.read(rows.select(series), start).persist(StorageLevel.MEMORY_AND_DISK());
        try {
            requireRows(parts);
            BadRows bad = parts.map(Tuple2::_2).reduce(BadRows::merge);
            JavaRDD<double[][]> all = parts.map(Tuple2::_1);
            try {
                SeriesSet sample = SeriesPartitions.sample(all, start.columns());
                return new Result<>(
                        fitter.fit(sample, start, model -> SeriesPartitions.expect(context, all, model)), bad);
            } catch (BadInputException e) {
                throw new BadInputException(e.getMessage() + "; " + bad, e);
            }
        } finally {
            parts.unpersist(false);
        }
    }

    private static Iterator<Tuple2<int[][], BadRows>> encode(Iterator<Row> rows, Hmm start) {
        List<int[]> sequences = new ArrayList<>();
        BadRows bad = new BadRows();
        Decoder decoder = new Decoder();
        for (long number = 1; rows.hasNext(); number++) {
            try {
                int[] sequence = start.encode(Cells.strings(rows.next(), 0, "symbol"));
                if (decoder.logSum(start.lattice(sequence)) == Double.NEGATIVE_INFINITY) {
                    throw new BadInputException("the starting model makes the sequence impossible");
                }
                sequences.add(sequence);
            } catch (BadInputException e) {
                bad.add(number, e);
            }
        }
        return List.of(new Tuple2<>(sequences.toArray(new int[0][]), bad)).iterator();
    }

    private static Expectation expect(JavaSparkContext context, JavaRDD<int[][]> sequences, Hmm model) {
        Broadcast<Wire.Tables> tables = context.broadcast(new Wire.Tables(model));
        double[] sums = sequences
                .map(part -> Wire.flatten(
                        TrainingSet.of(List.of(part)).expect(tables.value().hmm(), 1)))
                .treeReduce(Wire::add);
        tables.destroy();
        return Wire.expectation(sums, model);
    }

    private static void requireRows(JavaRDD<?> parts) {
        if (parts.getNumPartitions() == 0) {
            throw new BadInputException("the Dataset has no rows");
        }
    }

    private static Column strings(Column array) {
        return array.cast(createArrayType(StringType));
    }
}
