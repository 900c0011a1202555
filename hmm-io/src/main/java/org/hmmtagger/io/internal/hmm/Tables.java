package org.hmmtagger.io.internal.hmm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.MarkovChain;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.core.series.EmissionTables;
import org.hmmtagger.core.series.SeriesHmm;
import org.jspecify.annotations.Nullable;

/** An HMM's tables as a file gives them, under their JSON keys. Start and end are tables of one row. */
public final class Tables {
    static final String COUNTS = "Counts";

    private final String source;
    private final List<String> states;
    /** Or the columns, in a model of numbers. */
    private final List<String> symbols;

    private final Map<String, double[][]> given;
    private final boolean normalized;
    private @Nullable Emitted emitted;

    /** The emission of a model of numbers. */
    record Emitted(String family, EmissionTables tables) {}

    Tables(
            String source,
            List<String> states,
            List<String> symbols,
            Map<String, double[][]> given,
            boolean normalized) {
        this.source = source;
        this.states = states;
        this.symbols = symbols;
        this.given = given;
        this.normalized = normalized;
    }

    public static double[][] relativeFrequencies(double[][] counts) {
        double[][] rows = new double[counts.length][];
        for (int row = 0; row < rows.length; row++) {
            double total = Arrays.stream(counts[row]).sum();
            if (total == 0) {
                throw new BadInputException("row " + (row + 1) + " of a table of counts is empty, and needs smoothing");
            }
            rows[row] = Arrays.stream(counts[row]).map(count -> count / total).toArray();
        }
        return rows;
    }

    Tables with(Emitted emission) {
        emitted = emission;
        return this;
    }

    public boolean isOfSeries() {
        return emitted != null;
    }

    public SeriesHmm seriesHmm(UnaryOperator<double[][]> estimator) {
        return naming(() -> {
            if (emitted == null) {
                throw new BadInputException("this model emits symbols, and one of numbers is needed");
            }
            EmissionFamily family;
            try {
                family = EmissionFamily.named(emitted.family);
            } catch (IllegalArgumentException e) {
                throw new BadInputException(e.getMessage() + "; any other needs its plug-in", e);
            }
            Hmm chain = withChain(SeriesHmm.chain(vocabulary("states", states)), estimated(estimator));
            return SeriesHmm.of(chain, vocabulary("columns", symbols), family, emitted.tables);
        });
    }

    public Hmm hmm(UnaryOperator<double[][]> estimator) {
        return naming(() -> {
            if (emitted != null) {
                throw new BadInputException("this model emits numbers, and one of symbols is needed");
            }
            Hmm.Builder builder = Hmm.builder(vocabulary("states", states), vocabulary("symbols", symbols));
            Map<String, double[][]> tables = estimated(estimator);
            if (tables.containsKey("emission")) {
                builder.emission(required(tables, "emission"));
            }
            return withChain(builder, tables);
        });
    }

    private Hmm withChain(Hmm.Builder builder, Map<String, double[][]> tables) {
        builder.start(required(tables, "start")[0]).transition(required(tables, "transition"));
        if (tables.containsKey("end")) {
            builder.end(required(tables, "end")[0]);
        }
        return normalized ? builder.build() : builder.buildFromWeights();
    }

    public MarkovChain chain(UnaryOperator<double[][]> estimator) {
        return naming(() -> {
            Vocabulary names = vocabulary("states", states);
            Map<String, double[][]> tables = estimated(estimator);
            if (tables.containsKey("end")) {
                throw new BadInputException("the model has an end state, so its chain stops and has no long run");
            }
            double[] uniform = new double[states.size()];
            Arrays.fill(uniform, 1.0 / states.size());
            double[][] start = tables.getOrDefault("start", new double[][] {uniform});
            return MarkovChain.of(names, start[0], required(tables, "transition"));
        });
    }

    private <T> T naming(Supplier<T> builder) {
        try {
            return builder.get();
        } catch (BadInputException e) {
            throw new BadInputException(source + ": " + e.getMessage(), e);
        }
    }

    private static Vocabulary vocabulary(String key, List<String> names) {
        if (names.isEmpty()) {
            throw new BadInputException("the list of " + key + " is missing or empty");
        }
        return Vocabulary.of(names);
    }

    private static double[][] required(Map<String, double[][]> tables, String key) {
        double[][] table = tables.get(key);
        if (table == null) {
            throw new BadInputException(key + " is missing");
        }
        return table;
    }

    private Map<String, double[][]> estimated(UnaryOperator<double[][]> estimator) {
        Map<String, double[][]> tables = new HashMap<>(given);
        double[][] start = counts("start", 1, states);
        double[][] emission = counts("emission", states.size(), symbols);
        double[][] moves = counts("transition", states.size(), states);
        double[][] end = counts("end", 1, states);
        if (start != null) {
            tables.put("start", estimator.apply(start));
        }
        if (emission != null) {
            tables.put("emission", estimator.apply(emission));
        }
        if (moves == null ? end != null : given.containsKey("end")) {
            throw new BadInputException("transition and end share their rows, so both or neither must be counts");
        }
        if (moves != null && end != null) {
            estimateWithEnd(moves, end[0], estimator, tables);
        } else if (moves != null) {
            tables.put("transition", estimator.apply(moves));
        }
        return tables;
    }

    /** Ending is one more outcome of each row. */
    private static void estimateWithEnd(
            double[][] moves, double[] end, UnaryOperator<double[][]> estimator, Map<String, double[][]> tables) {
        int size = end.length;
        double[][] wide = new double[size][];
        for (int from = 0; from < size; from++) {
            wide[from] = Arrays.copyOf(moves[from], size + 1);
            wide[from][size] = end[from];
        }
        double[][] rows = estimator.apply(wide);
        tables.put(
                "transition",
                Arrays.stream(rows).map(row -> Arrays.copyOf(row, size)).toArray(double[][]::new));
        tables.put("end", new double[][] {
            Arrays.stream(rows).mapToDouble(row -> row[size]).toArray()
        });
    }

    private double @Nullable [][] counts(String table, int rows, List<String> columns) {
        String key = table + COUNTS;
        double[][] counts = given.get(key);
        if (counts == null) {
            return null;
        }
        if (given.containsKey(table)) {
            throw new BadInputException("give " + table + " or " + key + ", not both");
        }
        if (counts.length != rows) {
            throw new BadInputException(key + " has " + counts.length + " rows but needs " + rows);
        }
        for (int row = 0; row < rows; row++) {
            String name = rows == 1 ? key : key + " row '" + states.get(row) + "'";
            if (counts[row].length != columns.size()) {
                throw new BadInputException(
                        name + " has " + counts[row].length + " numbers but needs " + columns.size());
            }
            if (!Arrays.stream(counts[row]).allMatch(count -> count >= 0 && count <= 1e100)) {
                throw new BadInputException(name + " holds a count that is negative or too large");
            }
        }
        return counts;
    }
}
