package org.hmmtagger.query;

import java.util.List;

/** A part of a pattern's syntax tree. */
sealed interface Node {
    /** Returns at least the number of states that it compiles to, and at least 1. */
    long size();

    record Word(Condition condition) implements Node {
        @Override
        public long size() {
            return 1;
        }
    }

    /** The start or the end of the sentence. */
    record Edge(boolean isStart) implements Node {
        @Override
        public long size() {
            return 1;
        }
    }

    record Sequence(List<Node> parts, long size) implements Node {}

    record Choice(List<Node> parts, long size) implements Node {}

    record Repeat(Node body, int least, int most, long size) implements Node {
        static final int UNBOUNDED = -1;

        Repeat(Node body, int least, int most) {
            this(body, least, most, (body.size() + 1) * Math.max(1, most == UNBOUNDED ? least : most));
        }
    }
}
