package org.hmmtagger.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.Series;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.train.SeriesSet;
import scala.Tuple2;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Series on a cluster. A partition is an array of series, and a series is its cells, one row after another. */
final class SeriesPartitions {
    private static final int SAMPLED_ROWS = 50_000;

    private SeriesPartitions() {}

    /** Reads a Dataset of one column. */
    static JavaRDD<Tuple2<double[][], BadRows>> read(Dataset<Row> series, SeriesHmm start) {
        boolean nested = series.schema().fields()[0].dataType() instanceof ArrayType array
                && array.elementType() instanceof ArrayType;
        DataType row = nested ? DataTypes.createArrayType(DataTypes.DoubleType) : DataTypes.DoubleType;
        Dataset<Row> named = series.toDF("series");
        String json = Wire.json(start);
        return named.select(named.col("series").cast(DataTypes.createArrayType(row)))
                .javaRDD()
                .mapPartitions(part -> check(part, Wire.seriesHmm(json)));
    }

    private static Iterator<Tuple2<double[][], BadRows>> check(Iterator<Row> rows, SeriesHmm start) {
        List<double[]> good = new ArrayList<>();
        BadRows bad = new BadRows();
        Decoder decoder = new Decoder();
        int columns = start.columns().size();
        for (long number = 1; rows.hasNext(); number++) {
            try {
                double[] cells = cells(rows.next(), columns);
                if (decoder.logSum(start.lattice(series(cells, columns))) == Double.NEGATIVE_INFINITY) {
                    throw new BadInputException("the starting model makes the series impossible");
                }
                good.add(cells);
            } catch (BadInputException e) {
                bad.add(number, e);
            }
        }
        return List.of(new Tuple2<>(good.toArray(new double[0][]), bad)).iterator();
    }

    private static double[] cells(Row row, int columns) {
        if (row.isNullAt(0)) {
            throw new BadInputException("the series is null");
        }
        DoubleStream.Builder cells = DoubleStream.builder();
        int position = 0;
        for (Object observation : row.getList(0)) {
            List<?> values = observation instanceof Seq<?> several
                    ? CollectionConverters.asJava(several)
                    : Collections.nCopies(observation == null ? columns : 1, observation);
            position++;
            if (values.size() != columns) {
                throw new BadInputException(
                        "observation " + position + " has " + values.size() + " numbers, not " + columns);
            }
            values.forEach(value -> cells.add(value instanceof Double number ? number : Double.NaN));
        }
        return cells.build().toArray();
    }

    private static Series series(double[] cells, int columns) {
        Series.Builder series = Series.builder(columns);
        double[] row = new double[columns];
        for (int at = 0; at < cells.length; at += columns) {
            System.arraycopy(cells, at, row, 0, columns);
            series.add(row);
        }
        return series.build();
    }

    private static SeriesSet set(Vocabulary columns, Stream<double[]> all) {
        return SeriesSet.of(
                columns, all.map(cells -> series(cells, columns.size())).toList());
    }

    /** Draws rows evenly from all partitions. */
    static SeriesSet sample(JavaRDD<double[][]> parts, Vocabulary columns) {
        int width = columns.size();
        long cells = parts.map(
                        part -> Arrays.stream(part).mapToLong(one -> one.length).sum())
                .reduce(Long::sum);
        double share = (double) SAMPLED_ROWS * width / cells;
        return set(columns, parts.map(part -> thinned(part, width, share)).collect().stream());
    }

    private static double[] thinned(double[][] part, int width, double share) {
        SplittableRandom random = new SplittableRandom(TaskContext.getPartitionId());
        DoubleStream.Builder kept = DoubleStream.builder();
        for (double[] cells : part) {
            for (int at = 0; at < cells.length; at += width) {
                if (random.nextDouble() < share) {
                    Arrays.stream(cells, at, at + width).forEach(kept);
                }
            }
        }
        return kept.build().toArray();
    }

    static double[] expect(JavaSparkContext context, JavaRDD<double[][]> parts, SeriesHmm model) {
        Broadcast<String> json = context.broadcast(Wire.json(model));
        double[] sums = parts.map(part -> {
                    SeriesHmm sent = Wire.seriesHmm(json.value());
                    return set(sent.columns(), Arrays.stream(part)).expect(sent, 1);
                })
                .treeReduce(Wire::add);
        json.destroy();
        return sums;
    }
}
