package org.hmmtagger.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hmmtagger.core.lattice.PrunedLattice;

class PrunedTrellisTest {
    @Property(tries = 300, seed = "1")
    void agreesWithTheDecoderEvenOnTies(@ForAll long seed) {
        PrunedLattice lattice = secondOrder(new Random(seed));
        PrunedTrellis trellis = PrunedTrellis.of(lattice);
        Decoder decoder = new Decoder();
        ScoredPath best = decoder.viterbi(lattice);
        int[] path = IntStream.range(0, lattice.firstNode(lattice.length()))
                .filter(trellis::isOnBestPath)
                .map(lattice::label)
                .toArray();
        assertThat(path).isEqualTo(best.logScore() == Double.NEGATIVE_INFINITY ? new int[0] : best.labels());
        Marginals marginals = decoder.marginals(lattice);
        assertThat(Math.exp(trellis.logSum())).isCloseTo(Math.exp(marginals.logSum()), within(1e-9));
        for (int t = 0; t < lattice.length(); t++) {
            double ofLabelZero = IntStream.range(lattice.firstNode(t), lattice.firstNode(t + 1))
                    .filter(node -> lattice.label(node) == 0)
                    .mapToDouble(trellis::gamma)
                    .sum();
            assertThat(ofLabelZero).isCloseTo(marginals.probability(t, 0), within(1e-9));
        }
    }

    /** Two labels, and a node for each pair of a label and the one before. */
    private static PrunedLattice secondOrder(Random random) {
        PrunedLattice lattice = new PrunedLattice(2);
        for (int t = 0, length = random.nextInt(6); t < length; t++) {
            lattice.addPosition();
            for (int pair = 0; pair < (t == 0 ? 2 : 4); pair++) {
                lattice.addNode(pair % 2);
                for (int source = t == 0 ? 0 : lattice.firstNode(t - 1); source < lattice.firstNode(t); source++) {
                    if (t == 0 || lattice.label(source) == pair / 2) {
                        lattice.addEdge(source, random.nextInt(5) == 0 ? Double.NEGATIVE_INFINITY : -random.nextInt(3));
                    }
                }
            }
        }
        return lattice;
    }
}
