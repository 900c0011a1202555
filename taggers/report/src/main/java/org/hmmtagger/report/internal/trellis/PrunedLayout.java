package org.hmmtagger.report.internal.trellis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.collections.api.bag.primitive.IntBag;
import org.eclipse.collections.impl.bag.mutable.primitive.IntHashBag;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.PrunedLattice;
import org.hmmtagger.decode.PrunedTrellis;

/** A cell for each node. A model of higher order has several to a tag, which differ in the tags before. */
final class PrunedLayout implements Layout {
    private final PrunedLattice lattice;
    private final PrunedTrellis trellis;
    private final List<List<Cell>> columns = new ArrayList<>();

    PrunedLayout(PrunedLattice lattice, Vocabulary labels) {
        this.lattice = lattice;
        trellis = PrunedTrellis.of(lattice);
        for (int t = 0; t < lattice.length(); t++) {
            int[] nodes = IntStream.range(lattice.firstNode(t), lattice.firstNode(t + 1))
                    .toArray();
            IntBag nodesOfLabel = IntHashBag.newBagWith(
                    Arrays.stream(nodes).map(lattice::label).toArray());
            List<Cell> cells = new ArrayList<>();
            for (int node : nodes) {
                int before = t == 0 ? -1 : trellis.predecessor(node);
                boolean shared = before >= 0 && nodesOfLabel.occurrencesOf(lattice.label(node)) > 1;
                cells.add(new Cell(
                        labels.name(lattice.label(node)),
                        shared ? "after " + labels.name(lattice.label(before)) : "",
                        trellis.logViterbi(node),
                        before < 0 ? -1 : before - lattice.firstNode(t - 1),
                        trellis.logAlpha(node),
                        trellis.logBeta(node),
                        trellis.gamma(node),
                        trellis.isOnBestPath(node)));
            }
            columns.add(cells);
        }
    }

    @Override
    public List<Cell> cells(int position) {
        return columns.get(position);
    }

    @Override
    public double logSum() {
        return trellis.logSum();
    }

    @Override
    public List<String> factorNames(int position) {
        return List.of("step weight");
    }

    @Override
    public double[] logFactors(int position, int from, int to) {
        int source = position == 0 ? PrunedLattice.START : lattice.firstNode(position - 1) + from;
        int node = lattice.firstNode(position) + to;
        for (int edge = lattice.firstEdge(node); edge < lattice.firstEdge(node + 1); edge++) {
            if (lattice.source(edge) == source) {
                return new double[] {lattice.logScore(edge)};
            }
        }
        return new double[] {Double.NEGATIVE_INFINITY};
    }

    @Override
    public double logEnd(int index) {
        return 0;
    }
}
