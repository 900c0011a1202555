package org.hmmtagger.report.internal.trellis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.Notes;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.lattice.PrunedLattice;
import org.hmmtagger.report.internal.format.Numbers;

/** The trellis of one sequence, with names: what the tables, the drawing and the page all show. */
public final class Diagram {
    public static final int DIGITS = 4;

    /** An HMM of up to this many states shows them all, each in its row. */
    private static final int FULL_STATES = 12;

    private final List<String> symbols;
    private final List<String> notes;
    private final Vocabulary labels;
    private final Layout layout;
    private final boolean ofHmm;
    private final int mostShown;

    private Diagram(
            List<String> symbols, List<String> notes, Vocabulary labels, Layout layout, boolean ofHmm, int mostShown) {
        this.symbols = symbols;
        this.notes = notes;
        this.labels = labels;
        this.layout = layout;
        this.ofHmm = ofHmm;
        this.mostShown = mostShown;
    }

    /** Explains a sequence of at least one symbol. */
    public static Diagram of(Hmm hmm, List<String> symbols, Constraints held) {
        return of(hmm.states(), symbols, hmm.lattice(symbols).constrained(held));
    }

    /** Explains the lattice that an HMM of any kind gives to at least one observation. */
    public static Diagram of(Vocabulary states, List<String> observations, DenseLattice lattice) {
        List<String> notes = Collections.nCopies(observations.size(), "");
        return new Diagram(observations, notes, states, new DenseLayout(lattice, states), true, FULL_STATES);
    }

    /** Explains a sentence of at least one word, showing {@code mostShown} cells of each, and what its note names. */
    public static Diagram of(Tagger tagger, Sentence sentence, Constraints held, int mostShown) {
        Lattice lattice = tagger.newSession().lattice(sentence, held);
        Vocabulary tags = tagger.tagSet();
        Layout layout = lattice instanceof DenseLattice dense
                ? new DenseLayout(dense, tags)
                : new PrunedLayout((PrunedLattice) lattice, tags);
        return new Diagram(sentence.words(), tagger.explain(sentence), tags, layout, false, mostShown);
    }

    public int length() {
        return symbols.size();
    }

    public String symbol(int position) {
        return symbols.get(position);
    }

    public String note(int position) {
        return notes.get(position);
    }

    public boolean isPossible() {
        return layout.logSum() != Double.NEGATIVE_INFINITY;
    }

    /**
     * Returns the indexes of the cells to show, in order: the best path's, the likeliest others, and the likeliest of each
     * further tag that the note names.
     */
    public List<Integer> shown(int position) {
        List<Cell> cells = cells(position);
        List<Integer> ranked = IntStream.range(0, cells.size())
                .boxed()
                .filter(i -> ofHmm || !isPossible() || cells.get(i).logAlpha() != Double.NEGATIVE_INFINITY)
                .sorted(ofHmm && cells.size() <= mostShown ? Comparator.naturalOrder() : likeliestFirst(cells))
                .toList();
        Set<String> owed = new HashSet<>(Notes.tagsNamed(note(position), labels));
        List<Integer> shown = new ArrayList<>();
        for (int index : ranked) {
            if (owed.remove(cells.get(index).label()) || shown.size() < mostShown) {
                shown.add(index);
            }
        }
        return shown;
    }

    public boolean isOnBestPath(int position, int index) {
        return cells(position).get(index).onBestPath();
    }

    /** Returns the results, by name. */
    public Map<String, String> summary() {
        Map<String, String> summary = new LinkedHashMap<>();
        if (!isPossible()) {
            summary.put("Best path", "impossible: " + whereItFails());
            return summary;
        }
        List<String> path = new ArrayList<>();
        double best = 0;
        for (int t = 0; t < length(); t++) {
            for (int i = 0; i < cells(t).size(); i++) {
                Cell cell = cells(t).get(i);
                if (cell.onBestPath()) {
                    path.add(ofHmm ? cell.label() : symbol(t) + "/" + cell.label());
                    best = cell.logViterbi() + layout.logEnd(i);
                }
            }
        }
        summary.put("Best path", String.join(" ", path));
        summary.put(ofHmm ? "P(path, sequence)" : "Weight of the path", Numbers.ofLog(best, 6));
        summary.put(ofHmm ? "P(sequence)" : "Weight of all paths", Numbers.ofLog(layout.logSum(), 6));
        summary.put(ofHmm ? "P(path | sequence)" : "P(path | sentence)", Numbers.ofLog(best - layout.logSum(), 6));
        return summary;
    }

    boolean isOfHmm() {
        return ofHmm;
    }

    Layout layout() {
        return layout;
    }

    List<Cell> cells(int position) {
        return layout.cells(position);
    }

    private static Comparator<Integer> likeliestFirst(List<Cell> cells) {
        return Comparator.<Integer, Boolean>comparing(i -> !cells.get(i).onBestPath())
                .thenComparingDouble(i -> -cells.get(i).gamma())
                .thenComparingDouble(i -> -cells.get(i).logAlpha());
    }

    private String whereItFails() {
        for (int t = 0; t < length(); t++) {
            if (cells(t).stream().allMatch(cell -> cell.logAlpha() == Double.NEGATIVE_INFINITY)) {
                return "no path gets past '" + symbol(t) + "' at position " + (t + 1);
            }
        }
        return "no path can end after the last symbol";
    }
}
