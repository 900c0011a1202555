package org.hmmtagger.decode.internal.chain;

import java.util.TreeSet;
import java.util.function.ObjDoubleConsumer;

/**
 * The k best paths, by partitioning. Read from the end, each further path follows one that is already found, leaves it
 * by another way into some node, and takes the best ways from there. Time is k walks back through the lattice.
 */
public final class BestPaths {
    private final ViterbiGraph graph;
    private final TreeSet<Detour> queue = new TreeSet<>();
    private int wanted;
    private long offered;

    /** The path that has {@code parent}'s nodes after a position and {@code node} at it. */
    private record Detour(double score, long order, int[] parent, int position, int node)
            implements Comparable<Detour> {
        @Override
        public int compareTo(Detour other) {
            return score == other.score ? Long.compare(order, other.order) : Double.compare(other.score, score);
        }
    }

    private BestPaths(ViterbiGraph graph, int wanted) {
        this.graph = graph;
        this.wanted = wanted;
    }

    /** Hands over the labels and score of up to {@code k} possible paths, best first. */
    public static void enumerate(ViterbiGraph graph, int length, int k, ObjDoubleConsumer<int[]> found) {
        BestPaths search = new BestPaths(graph, k);
        int[] none = new int[length];
        for (int way = 0; way < graph.ways(length, ViterbiGraph.END); way++) {
            int node = graph.source(length, ViterbiGraph.END, way);
            search.offer(graph.score(length, ViterbiGraph.END, way), none, length - 1, node);
        }
        for (Detour next = search.queue.pollFirst(); next != null; next = search.queue.pollFirst()) {
            found.accept(search.follow(next), next.score);
        }
    }

    private int[] follow(Detour detour) {
        wanted--;
        int[] nodes = detour.parent.clone();
        nodes[detour.position] = detour.node;
        for (int t = detour.position; t > 0; t--) {
            int node = nodes[t];
            int best = graph.bestWay(t, node);
            double bestScore = graph.score(t, node, best);
            nodes[t - 1] = graph.source(t, node, best);
            for (int way = 0, ways = graph.ways(t, node); way < ways; way++) {
                if (way != best) {
                    double loss = bestScore - graph.score(t, node, way);
                    offer(detour.score - loss, nodes, t - 1, graph.source(t, node, way));
                }
            }
        }
        int[] labels = new int[nodes.length];
        for (int t = 0; t < nodes.length; t++) {
            labels[t] = graph.label(nodes[t]);
        }
        return labels;
    }

    private void offer(double score, int[] parent, int position, int node) {
        if (score == Rows.IMPOSSIBLE || wanted == 0) {
            return;
        }
        if (queue.size() == wanted) {
            if (score <= queue.last().score) {
                return;
            }
            queue.pollLast();
        }
        queue.add(new Detour(score, offered++, parent, position, node));
    }
}
