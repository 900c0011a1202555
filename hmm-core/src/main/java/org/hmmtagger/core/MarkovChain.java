package org.hmmtagger.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A finite Markov chain, which may be periodic or reducible. Immutable. States are the ids of {@link #states()}. */
public final class MarkovChain {
    private static final double TOLERANCE = 1e-6;

    private final Vocabulary states;
    private final double[] start;
    private final double[][] transition;

    private MarkovChain(Vocabulary states, double[] start, double[][] transition) {
        this.states = states;
        this.start = start;
        this.transition = transition;
    }

    /**
     * Copies the probabilities; {@code transition} has a row per from-state.
     *
     * @throws BadInputException naming the row, if one is not a distribution over the states
     */
    public static MarkovChain of(Vocabulary states, double[] start, double[][] transition) {
        int size = states.size();
        if (transition.length != size) {
            throw new BadInputException("transition has " + transition.length + " rows for " + size + " states");
        }
        double[][] rows = new double[size][];
        Arrays.setAll(rows, from -> checked(transition[from], size, "transition row '" + states.name(from) + "'"));
        return new MarkovChain(states, checked(start, size, "start"), rows);
    }

    private static double[] checked(double[] row, int size, String name) {
        if (row.length != size) {
            throw new BadInputException(name + " has " + row.length + " numbers for " + size + " states");
        }
        if (!Arrays.stream(row).allMatch(value -> value >= 0)) {
            throw new BadInputException(name + " holds a number that is no probability");
        }
        double sum = Arrays.stream(row).sum();
        if (Math.abs(sum - 1) > TOLERANCE) {
            throw new BadInputException(name + " sums to " + (float) sum + ", not 1");
        }
        return row.clone();
    }

    /** Returns the names of the states. */
    public Vocabulary states() {
        return states;
    }

    /** Returns the probability of starting in a state. */
    public double start(int state) {
        return start[state];
    }

    /** Returns the probability that one state follows another. */
    public double transition(int from, int to) {
        return transition[from][to];
    }

    /** Returns the natural logarithm of the probability that the chain begins with these states. */
    public double logProbability(int... path) {
        double sum = 0;
        for (int t = 0; t < path.length; t++) {
            sum += Math.log(t == 0 ? start[path[0]] : transition[path[t - 1]][path[t]]);
        }
        return sum;
    }

    /** Returns the chain that takes this many steps at a time: Aⁿ, by repeated squaring. */
    public MarkovChain power(long steps) {
        if (steps < 0) {
            throw new IllegalArgumentException("steps must be at least 0, not " + steps);
        }
        double[][] result = new double[start.length][start.length];
        for (int state = 0; state < start.length; state++) {
            result[state][state] = 1;
        }
        double[][] square = transition;
        for (long rest = steps; rest > 0; rest >>= 1) {
            if ((rest & 1) == 1) {
                result = product(result, square);
            }
            if (rest > 1) {
                square = product(square, square);
            }
        }
        return new MarkovChain(states, start, result);
    }

    /** Returns the distribution over states after this many transitions: π·Aⁿ. */
    public double[] distributionAfter(long steps) {
        return step(start, power(steps).transition);
    }

    /**
     * Returns the share of time spent in each state in the long run, which is a stationary distribution. It depends on
     * the start only if {@link #stationaryDistributions()} has several.
     */
    public double[] stationary() {
        List<int[]> classes = ChainStructure.closedClasses(transition);
        double[] arrivals = ChainStructure.arrivals(start, transition, classes);
        double[] result = new double[start.length];
        for (int[] members : classes) {
            double share = Arrays.stream(members).mapToDouble(i -> arrivals[i]).sum();
            double[] within = ChainStructure.stationary(transition, members);
            for (int state : members) {
                result[state] = share * within[state];
            }
        }
        return result;
    }

    /**
     * Returns a stationary distribution for each class of states that cannot be left. Every other is a mixture of them.
     */
    public List<double[]> stationaryDistributions() {
        List<double[]> distributions = new ArrayList<>();
        for (int[] members : ChainStructure.closedClasses(transition)) {
            distributions.add(ChainStructure.stationary(transition, members));
        }
        return distributions;
    }

    /** Returns how many steps a stay in a state lasts on average: 1 / (1 − a(state, state)), which may be infinite. */
    public double meanDuration(int state) {
        return 1 / Math.max(0, 1 - transition[state][state]);
    }

    /** Returns the greatest common divisor of the times at which a state can recur; 0 if it never does. */
    public int period(int state) {
        return ChainStructure.period(transition, state);
    }

    private static double[][] product(double[][] left, double[][] right) {
        double[][] product = new double[left.length][];
        Arrays.setAll(product, row -> step(left[row], right));
        return product;
    }

    /** Returns distribution · matrix, scaled to sum to 1 because squaring would double the rounding error. */
    private static double[] step(double[] distribution, double[][] matrix) {
        double[] next = new double[distribution.length];
        for (int from = 0; from < next.length; from++) {
            for (int to = 0; to < next.length; to++) {
                next[to] += distribution[from] * matrix[from][to];
            }
        }
        double sum = Arrays.stream(next).sum();
        Arrays.setAll(next, to -> next[to] / sum);
        return next;
    }
}
