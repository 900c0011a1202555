package org.hmmtagger.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The long-run behaviour of a transition matrix, by removing one state at a time (Grassmann, Taksar and Heyman 1985).
 * Nothing is iterated or subtracted, so periodic and nearly reducible chains come out as exactly as any other.
 */
final class ChainStructure {
    private ChainStructure() {}

    /** Returns the sets of states that reach each other and nothing else, in the order of their first states. */
    static List<int[]> closedClasses(double[][] transition) {
        BitSet[] reaches = reachability(transition);
        List<int[]> classes = new ArrayList<>();
        for (int state = 0; state < reaches.length; state++) {
            int first = state;
            if (reaches[first].nextSetBit(0) == first && reaches[first].stream().allMatch(i -> reaches[i].get(first))) {
                classes.add(reaches[first].stream().toArray());
            }
        }
        return classes;
    }

    /** Warshall's closure: the states that each reaches in one step or more. */
    private static BitSet[] reachability(double[][] transition) {
        BitSet[] reaches = new BitSet[transition.length];
        for (int from = 0; from < reaches.length; from++) {
            reaches[from] = new BitSet();
            for (int to = 0; to < reaches.length; to++) {
                reaches[from].set(to, transition[from][to] > 0);
            }
        }
        for (int via = 0; via < reaches.length; via++) {
            for (BitSet row : reaches) {
                if (row.get(via)) {
                    row.or(reaches[via]);
                }
            }
        }
        return reaches;
    }

    /** Returns the stationary distribution of one closed class, with a cell for every state of the chain. */
    static double[] stationary(double[][] transition, int[] members) {
        int size = members.length;
        double[][] rows = new double[size][];
        Arrays.setAll(
                rows,
                i -> Arrays.stream(members)
                        .mapToDouble(to -> transition[members[i]][to])
                        .toArray());
        double[] leaving = new double[size];
        for (int state = size - 1; state > 0; state--) {
            leaving[state] = bypass(rows, state, state);
        }
        double[] result = new double[transition.length];
        result[members[0]] = 1;
        for (int state = 1; state < size; state++) {
            // Balance: what enters a state from those before it equals what leaves it for them.
            double entering = 0;
            for (int from = 0; from < state; from++) {
                entering += result[members[from]] * rows[from][state];
            }
            double total = entering + leaving[state];
            for (int from = 0; from < state; from++) {
                result[members[from]] *= leaving[state] / total;
            }
            result[members[state]] = entering / total;
        }
        return result;
    }

    /** Returns for each state the probability that it is the first state of a closed class that the chain visits. */
    static double[] arrivals(double[] start, double[][] transition, List<int[]> closedClasses) {
        BitSet recurrent = new BitSet();
        closedClasses.forEach(members -> Arrays.stream(members).forEach(recurrent::set));
        int size = start.length;
        double[][] rows = new double[size + 1][];
        Arrays.setAll(rows, from -> (from == size ? start : transition[from]).clone());
        for (int state = recurrent.nextClearBit(0); state < size; state = recurrent.nextClearBit(state + 1)) {
            bypass(rows, state, size + 1);
            for (double[] row : rows) {
                row[state] = 0;
            }
        }
        return rows[size];
    }

    /**
     * Sends what the first rows give to a state on to where it goes next, among the first {@code limit} states.
     *
     * @return the probability of leaving the state for those
     */
    private static double bypass(double[][] rows, int state, int limit) {
        double[] onward = Arrays.copyOf(rows[state], Math.min(limit, rows[state].length));
        if (state < onward.length) {
            onward[state] = 0;
        }
        double leaving = Math.max(Arrays.stream(onward).sum(), Double.MIN_VALUE);
        Arrays.setAll(onward, to -> onward[to] / leaving);
        for (int from = 0; from < limit; from++) {
            double share = from == state ? 0 : rows[from][state];
            for (int to = 0; share > 0 && to < onward.length; to++) {
                rows[from][to] += share * onward[to];
            }
        }
        return leaving;
    }

    /** The period is the gcd of depth(from) + 1 − depth(to) over the edges of the state's class. */
    static int period(double[][] transition, int state) {
        BitSet[] reaches = reachability(transition);
        int[] depth = new int[transition.length];
        int[] queue = new int[transition.length];
        Arrays.fill(depth, -1);
        depth[state] = 0;
        queue[0] = state;
        int period = 0;
        int queued = 1;
        for (int head = 0; head < queued; head++) {
            int from = queue[head];
            for (int to = 0; to < depth.length; to++) {
                if (transition[from][to] > 0 && reaches[to].get(state)) {
                    if (depth[to] < 0) {
                        depth[to] = depth[from] + 1;
                        queue[queued++] = to;
                    }
                    period = gcd(period, depth[from] + 1 - depth[to]);
                }
            }
        }
        return period;
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
