package org.hmmtagger.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Thompson's automaton of a pattern, built and run from right to left. One pass then gives the longest match from every
 * word, where a search from the left would start again after each hit and could take quadratic time.
 */
final class Automaton {
    // A state's kind is one of these, or else the index of the condition that it tests.
    private static final int ACCEPT = -1;
    private static final int FORK = -2;
    private static final int AT_START = -3;
    private static final int AT_END = -4;

    private final int[] kinds;
    private final int[] next;
    private final int[] other;
    private final List<Condition> conditions = new ArrayList<>();
    private final IdentityHashMap<Condition, Integer> conditionIds = new IdentityHashMap<>();
    private final int entry;
    private int states;

    Automaton(Node root) {
        int most = Math.toIntExact(root.size()) + 1;
        kinds = new int[most];
        next = new int[most];
        other = new int[most];
        entry = build(root, add(ACCEPT, 0, 0));
    }

    /** Returns the state that reads a node backwards and goes on to {@code exit}. */
    private int build(Node node, int exit) {
        if (node instanceof Node.Word word) {
            return add(idOf(word.condition()), exit, 0);
        } else if (node instanceof Node.Edge edge) {
            return add(edge.isStart() ? AT_START : AT_END, exit, 0);
        } else if (node instanceof Node.Sequence sequence) {
            int state = exit;
            for (Node part : sequence.parts()) {
                state = build(part, state);
            }
            return state;
        } else if (node instanceof Node.Choice choice) {
            int state = build(choice.parts().get(0), exit);
            for (Node part : choice.parts().subList(1, choice.parts().size())) {
                state = add(FORK, state, build(part, exit));
            }
            return state;
        }
        return repeat((Node.Repeat) node, exit);
    }

    private int repeat(Node.Repeat repeat, int exit) {
        int state = exit;
        int required = repeat.least();
        if (repeat.most() == Node.Repeat.UNBOUNDED) {
            int loop = add(FORK, 0, exit);
            next[loop] = build(repeat.body(), loop);
            state = required-- > 0 ? next[loop] : loop;
        }
        for (int i = repeat.least(); i < repeat.most(); i++) {
            state = add(FORK, build(repeat.body(), state), exit);
        }
        for (int i = 0; i < required; i++) {
            state = build(repeat.body(), state);
        }
        return state;
    }

    private int idOf(Condition condition) {
        return conditionIds.computeIfAbsent(condition, added -> {
            conditions.add(added);
            return conditions.size() - 1;
        });
    }

    private int add(int kind, int first, int second) {
        kinds[states] = kind;
        next[states] = first;
        other[states] = second;
        return states++;
    }

    /** Returns for each word the end of the longest match that starts there; no more than the word's index if none does. */
    int[] longestEnds(List<List<String>> columns, int words) {
        return new Pass(columns, words).run();
    }

    /**
     * A thread is a state and the end of the match that it reads. Threads are kept in the order of their ends, farthest
     * first, so the first to reach a state is the only one that matters there.
     */
    private final class Pass {
        private final List<List<String>> columns;
        private final int words;
        private final int[] ends;
        private final int[] reachedAt = new int[states];
        private final int[] stack = new int[states + 1];
        private final int[] testedAt = new int[conditions.size()];
        private final boolean[] results = new boolean[conditions.size()];
        private int[] threads = new int[2 * states];
        private int used;

        Pass(List<List<String>> columns, int words) {
            this.columns = columns;
            this.words = words;
            ends = new int[words + 1];
            Arrays.fill(reachedAt, -1);
            Arrays.fill(testedAt, -1);
        }

        int[] run() {
            int[] spare = new int[threads.length];
            for (int word = words - 1; word >= 0; word--) {
                follow(entry, word + 1, word + 1);
                int[] waiting = threads;
                int count = used;
                threads = spare;
                used = 0;
                for (int i = 0; i < count; i += 2) {
                    if (holds(kinds[waiting[i]], word)) {
                        follow(next[waiting[i]], word, waiting[i + 1]);
                    }
                }
                spare = waiting;
            }
            return ends;
        }

        /** The copies of a repeated word share one test. */
        private boolean holds(int condition, int word) {
            if (testedAt[condition] != word) {
                testedAt[condition] = word;
                results[condition] = conditions.get(condition).holds(columns, word);
            }
            return results[condition];
        }

        /** Adds a thread for each test that a state leads to without reading a word. */
        private void follow(int first, int position, int end) {
            int depth = 0;
            stack[depth++] = first;
            while (depth > 0) {
                int state = stack[--depth];
                if (reachedAt[state] == position) {
                    continue;
                }
                reachedAt[state] = position;
                int kind = kinds[state];
                if (kind >= 0) {
                    threads[used++] = state;
                    threads[used++] = end;
                } else if (kind == ACCEPT) {
                    ends[position] = end;
                } else if (kind == FORK) {
                    stack[depth++] = next[state];
                    stack[depth++] = other[state];
                } else if (position == (kind == AT_START ? 0 : words)) {
                    stack[depth++] = next[state];
                }
            }
        }
    }
}
