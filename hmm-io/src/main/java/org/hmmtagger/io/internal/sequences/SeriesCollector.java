package org.hmmtagger.io.internal.sequences;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.HeldStates;
import org.hmmtagger.core.series.Series;
import org.hmmtagger.core.series.SeriesHmm;

/** Collects whole series, with any labels. */
public final class SeriesCollector implements SequenceSink {
    private final List<Origin> origins = new ArrayList<>();
    private final List<Series> series = new ArrayList<>();
    private final List<IntArrayList> labels = new ArrayList<>();

    /** The labels in the order of their first use, and the places of that. */
    private final Map<String, Integer> labelIds = new LinkedHashMap<>();

    private final List<Origin> labelPlaces = new ArrayList<>();
    private List<String> columns = Shape.PLAIN.columns();

    @Override
    public void begin(Shape shape) {
        columns = shape.columns();
    }

    @Override
    public Track open(Origin origin) {
        Series.Builder rows = Series.builder(columns.size());
        IntArrayList known = new IntArrayList(0);
        return new Track() {
            private int length;

            @Override
            public void add(Observation observation) {
                rows.add(observation.numbers);
                if (!observation.label.isEmpty()) {
                    while (known.size() < length) {
                        known.add(-1);
                    }
                    known.add(labelId(observation, origin));
                }
                length++;
            }

            @Override
            public void end() {
                origins.add(origin);
                series.add(rows.build());
                labels.add(known);
            }
        };
    }

    private int labelId(Observation observation, Origin origin) {
        if (labelIds.putIfAbsent(observation.label, labelIds.size()) == null) {
            labelPlaces.add(new Origin(origin.source(), observation.line, origin.number(), observation.label));
        }
        return Objects.requireNonNull(labelIds.get(observation.label));
    }

    public Vocabulary columns() {
        return Vocabulary.of(columns);
    }

    public List<Origin> origins() {
        return origins;
    }

    public List<Series> series() {
        return series;
    }

    /** Returns the series under a model, with their labels held. */
    public List<Piece> pieces(SeriesHmm hmm) {
        List<int[]> known = stateIds(hmm.states());
        return IntStream.range(0, series.size())
                .mapToObj(i -> Piece.ofRows(
                        origins.get(i), HeldStates.over(hmm.lattice(series.get(i)), known.get(i)), series.get(i)))
                .toList();
    }

    public Set<String> labels() {
        return labelIds.keySet();
    }

    /** Returns for each series a state or -1 for each row, or an empty array if none is known. */
    public List<int[]> stateIds(Vocabulary states) {
        int[] ids = labelIds.keySet().stream().mapToInt(states::id).toArray();
        for (int i = 0; i < ids.length; i++) {
            if (ids[i] < 0) {
                throw labelPlaces.get(i).fault("label '" + labelPlaces.get(i).name() + "' is not a state of the model");
            }
        }
        List<int[]> all = new ArrayList<>();
        for (int i = 0; i < series.size(); i++) {
            IntArrayList known = labels.get(i);
            all.add(IntStream.range(0, known.isEmpty() ? 0 : series.get(i).length())
                    .map(t -> t >= known.size() || known.getInt(t) < 0 ? -1 : ids[known.getInt(t)])
                    .toArray());
        }
        return all;
    }
}
