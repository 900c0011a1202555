package org.hmmtagger.report.internal.trellis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hmmtagger.report.internal.format.Numbers;

/**
 * How one cell's number comes about.
 *
 * @param terms rows under {@code head}: a name, the factors and their product
 * @param winner the term that Viterbi chose, or -1
 */
public record Arithmetic(
        String title, String formula, List<String> head, List<List<String>> terms, int winner, String result) {

    private static final int MOST_TERMS = 12;

    private record Term(String name, double[] logFactors, boolean chosen) {
        double logProduct() {
            return Arrays.stream(logFactors).reduce(0, Double::sum);
        }
    }

    public static Arithmetic of(Diagram diagram, View view, int position, int index) {
        Cell cell = diagram.cells(position).get(index);
        String title = cell.name() + " at position " + (position + 1) + ", “" + diagram.symbol(position) + "”";
        String result = view.letter() + " = " + number(view.logValue(cell));
        return switch (view) {
            case VITERBI, ALPHA -> forward(diagram, view, position, index, title, result);
            case BETA -> backward(diagram, position, index, title, result);
            case GAMMA -> posterior(diagram, position, cell, title);
        };
    }

    private static Arithmetic forward(Diagram diagram, View view, int t, int index, String title, String result) {
        Layout layout = diagram.layout();
        List<String> factors = new ArrayList<>(layout.factorNames(t));
        List<Term> terms = new ArrayList<>();
        String formula = view.letter() + " = ";
        if (t == 0) {
            terms.add(new Term("the start", layout.logFactors(0, -1, index), false));
        } else {
            factors.add(0, view.letter() + " before");
            formula += view == View.VITERBI ? "the largest of " : "the sum of ";
            int chosen = view == View.VITERBI ? diagram.cells(t).get(index).predecessor() : -1;
            for (int from = 0; from < diagram.cells(t - 1).size(); from++) {
                Cell before = diagram.cells(t - 1).get(from);
                double[] logs = DoubleStream.concat(
                                DoubleStream.of(view.logValue(before)),
                                Arrays.stream(layout.logFactors(t, from, index)))
                        .toArray();
                terms.add(new Term(before.name(), logs, from == chosen));
            }
        }
        if (t == diagram.length() - 1 && layout.logEnd(index) != 0) {
            double ended = view.logValue(diagram.cells(t).get(index)) + layout.logEnd(index);
            result += "; × end " + number(layout.logEnd(index)) + " = " + number(ended);
        }
        return table(diagram, title, formula, "from", factors, terms, result);
    }

    private static Arithmetic backward(Diagram diagram, int t, int index, String title, String result) {
        Layout layout = diagram.layout();
        if (t == diagram.length() - 1) {
            String formula = "β = the factor for ending here, which is 1 unless the model has an end state";
            return new Arithmetic(title, formula, List.of(), List.of(), -1, result);
        }
        List<String> factors = new ArrayList<>(layout.factorNames(t + 1));
        factors.add("β after");
        List<Term> terms = new ArrayList<>();
        for (int to = 0; to < diagram.cells(t + 1).size(); to++) {
            Cell after = diagram.cells(t + 1).get(to);
            double[] logs = DoubleStream.concat(
                            Arrays.stream(layout.logFactors(t + 1, index, to)), DoubleStream.of(after.logBeta()))
                    .toArray();
            terms.add(new Term(after.name(), logs, false));
        }
        return table(diagram, title, "β = the sum of ", "to", factors, terms, result);
    }

    private static Arithmetic posterior(Diagram diagram, int t, Cell cell, String title) {
        String result = diagram.isPossible()
                ? "γ = " + number(cell.logAlpha()) + " × " + number(cell.logBeta()) + " / "
                        + number(diagram.layout().logSum()) + " = " + Numbers.of(cell.gamma(), Diagram.DIGITS)
                : "γ is not defined, as the sequence is impossible";
        if (!cell.context().isEmpty()) {
            double ofTag = diagram.cells(t).stream()
                    .filter(other -> other.label().equals(cell.label()))
                    .mapToDouble(Cell::gamma)
                    .sum();
            result += "; all cells of " + cell.label() + " together have " + Numbers.of(ofTag, Diagram.DIGITS);
        }
        String formula = "γ = α × β / " + (diagram.isOfHmm() ? "P(sequence)" : "the weight of all paths");
        return new Arithmetic(title, formula, List.of(), List.of(), -1, result);
    }

    private static Arithmetic table(
            Diagram diagram,
            String title,
            String lead,
            String side,
            List<String> factors,
            List<Term> all,
            String result) {
        List<Term> terms = new ArrayList<>(all);
        if (!diagram.isOfHmm() || terms.size() > MOST_TERMS) {
            terms.removeIf(term -> term.logProduct() == Double.NEGATIVE_INFINITY);
            terms.sort(Comparator.comparing(Term::chosen)
                    .thenComparingDouble(Term::logProduct)
                    .reversed());
        }
        List<List<String>> rows = new ArrayList<>();
        int winner = -1;
        for (Term term : terms.subList(0, Math.min(terms.size(), MOST_TERMS))) {
            winner = term.chosen() ? rows.size() : winner;
            List<String> row = new ArrayList<>(List.of(term.name()));
            Arrays.stream(term.logFactors()).forEach(log -> row.add(number(log)));
            row.add(number(term.logProduct()));
            rows.add(row);
        }
        if (terms.size() > MOST_TERMS) {
            rows.add(List.of("and " + (terms.size() - MOST_TERMS) + " smaller terms"));
        }
        List<String> head = new ArrayList<>(List.of(side));
        head.addAll(factors);
        head.add("product");
        return new Arithmetic(title, lead + String.join(" × ", factors), head, rows, winner, result);
    }

    private static String number(double log) {
        return Numbers.ofLog(log, Diagram.DIGITS);
    }
}
