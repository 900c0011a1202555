package org.hmmtagger.io.internal.sequences;

import java.io.IOException;
import java.util.List;

/** Takes sequences an observation at a time. Those of a table may be open at once; all end in the order of their starts. */
public interface SequenceSink {
    /** Is called before the first sequence. */
    default void begin(Shape shape) throws IOException {}

    Track open(Origin origin) throws IOException;

    /** Takes one sequence, which has at least one observation. */
    interface Track {
        void add(Observation observation) throws IOException;

        default void end() throws IOException {}
    }

    /** What is done at the end of a sequence. */
    interface Ending {
        void run() throws IOException;
    }

    /** Returns a track that hands its observations to another, and then ends in a way of its own. */
    static Track track(Track adding, Ending ending) {
        return new Track() {
            @Override
            public void add(Observation observation) throws IOException {
                adding.add(observation);
            }

            @Override
            public void end() throws IOException {
                ending.run();
            }
        };
    }

    /**
     * The form of the input.
     *
     * @param columns the names of those that are read
     * @param headings those of all columns of a table; none if it has no header
     * @param header the line of the headings as it was written
     */
    record Shape(
            List<String> columns,
            boolean table,
            List<String> headings,
            String header,
            char separator,
            boolean decimalComma) {
        public static final Shape PLAIN = new Shape(List.of("x1"), false, List.of(), "", ',', false);
    }

    /** Returns a sink that hands everything to this one and then to another. */
    default SequenceSink and(SequenceSink other) {
        SequenceSink first = this;
        return new SequenceSink() {
            @Override
            public void begin(Shape shape) throws IOException {
                first.begin(shape);
                other.begin(shape);
            }

            @Override
            public Track open(Origin origin) throws IOException {
                Track one = first.open(origin);
                Track two = other.open(origin);
                return track(
                        observation -> {
                            one.add(observation);
                            two.add(observation);
                        },
                        () -> {
                            one.end();
                            two.end();
                        });
            }
        };
    }
}
