package org.hmmtagger.report.internal.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hmmtagger.core.series.SeriesHmm;

/** One column over time, coloured by state, and beside it its histogram under each state's density. */
final class ColumnPanel {
    static final int HEIGHT = 170;

    /** A longer series is drawn as the pixels that its points fall on, so the picture's size has a limit. */
    private static final int MOST_JOINED = 2_000;

    private static final int CURVE_POINTS = 2 * HEIGHT;
    private static final int MOST_BARS = 40;

    private final Canvas canvas;
    private final Timeline timeline;
    private final SeriesHmm hmm;
    private final int column;
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private final Scale scale;

    /** Whether the family gives probabilities to whole numbers alone. */
    private final boolean whole;

    /** Whether the values are whole. Each bar then covers as many numbers as the next, or some would stand out. */
    private final boolean rounded;

    ColumnPanel(Canvas canvas, Timeline timeline, SeriesHmm hmm, int column, int top) {
        this.canvas = canvas;
        this.timeline = timeline;
        this.hmm = hmm;
        this.column = column;
        boolean[] fractions = {false};
        timeline.visit(column, (position, value, state) -> {
            range.accept(value);
            fractions[0] |= value != Math.rint(value);
        });
        rounded = !fractions[0];
        whole = hmm.emission().family().refusal(0.5) != null
                && hmm.emission().family().refusal(1) == null;
        double half = rounded ? 0.5 : 0;
        scale = range.getCount() == 0
                ? Scale.around(0, 0, top, HEIGHT)
                : Scale.around(range.getMin() - half, range.getMax() + half, top, HEIGHT);
    }

    /** Each state's density is weighted by its share of the rows, so that together they should match the histogram. */
    void draw(double[] shares) {
        canvas.text(
                Canvas.LEFT,
                scale.top() - 6,
                "start",
                Canvas.shortened(hmm.columns().name(column)));
        canvas.text(Canvas.SIDE_LEFT, scale.top() - 6, "start", "histogram and densities");
        scale.ticks().forEach((value, label) -> {
            double y = scale.y(value);
            canvas.stroke(Canvas.line(Canvas.LEFT, y, Canvas.LEFT + Canvas.PLOT_WIDTH, y), "#eceef0", 1);
            canvas.text(Canvas.LEFT - 6, y + 4, "end", label);
        });
        canvas.stroke(Canvas.box(Canvas.LEFT, scale.top(), Canvas.PLOT_WIDTH, HEIGHT), Canvas.GREY, 1);
        if (timeline.length() <= MOST_JOINED) {
            drawJoined();
        } else {
            drawPixels();
        }
        if (range.getCount() > 0) {
            drawDensities(shares, drawHistogram());
        }
    }

    private void drawJoined() {
        StringBuilder line = new StringBuilder();
        StringBuilder[] dots = builders();
        Set<Long> starts =
                timeline.stretches.stream().map(Timeline.Stretch::first).collect(Collectors.toSet());
        long[] next = {-1};
        timeline.visit(column, (position, value, state) -> {
            String point = Canvas.point(
                    Canvas.LEFT + (position + 0.5) * Canvas.PLOT_WIDTH / timeline.length(), scale.y(value));
            line.append(position == next[0] && !starts.contains(position) ? 'L' : 'M')
                    .append(point);
            dots[state].append('M').append(point).append("h0");
            next[0] = position + 1;
        });
        canvas.stroke(line, Canvas.GREY, 0.8);
        for (int state = 0; state < dots.length; state++) {
            canvas.stroke(dots[state], Canvas.colour(state), timeline.length() <= 300 ? 5 : 3.2);
        }
    }

    /** A pixel takes the colour of the state with most points on it, by Boyer and Moore's vote. */
    private void drawPixels() {
        int[][] leader = new int[Canvas.PLOT_WIDTH][HEIGHT + 1];
        int[][] lead = new int[Canvas.PLOT_WIDTH][HEIGHT + 1];
        Arrays.stream(leader).forEach(pixels -> Arrays.fill(pixels, -1));
        timeline.visit(column, (position, value, state) -> {
            int x = timeline.slot(position, Canvas.PLOT_WIDTH);
            int y = (int) (scale.y(value) - scale.top());
            leader[x][y] = lead[x][y] == 0 ? state : leader[x][y];
            lead[x][y] += leader[x][y] == state ? 1 : -1;
        });
        StringBuilder[] runs = builders();
        for (int x = 0; x < leader.length; x++) {
            int from = 0;
            for (int y = 1; y <= HEIGHT; y++) {
                if (leader[x][y] != leader[x][from]) {
                    if (leader[x][from] >= 0) {
                        runs[leader[x][from]].append(
                                "M" + (Canvas.LEFT + x) + " " + ((int) scale.top() + from) + "v" + (y - 1 - from));
                    }
                    from = y;
                }
            }
        }
        for (int state = 0; state < runs.length; state++) {
            canvas.stroke(runs[state], Canvas.colour(state), 1.6);
        }
    }

    private StringBuilder[] builders() {
        return Stream.generate(StringBuilder::new).limit(hmm.states().size()).toArray(StringBuilder[]::new);
    }

    /** Returns the pixels that stand for a density of 1. */
    private double drawHistogram() {
        int wanted = (int) Math.min(MOST_BARS, 2 + 1.5 * Math.sqrt((double) range.getCount()));
        double low = rounded ? range.getMin() - 0.5 : scale.low();
        double span = rounded ? range.getMax() + 0.5 - low : scale.high() - low;
        double width = rounded ? Math.max(1, Math.ceil(span / wanted)) : span / wanted;
        long[] bars = new long[wanted + 1];
        timeline.visit(column, (position, value, state) -> bars[(int) ((value - low) / width)]++);
        double perRow = 0.8 * Canvas.SIDE_WIDTH / Arrays.stream(bars).max().orElseThrow();
        StringBuilder path = new StringBuilder();
        for (int bar = 0; bar < bars.length; bar++) {
            double top = Math.max(scale.top(), scale.y(low + (bar + 1) * width));
            path.append(
                    bars[bar] == 0
                            ? ""
                            : Canvas.box(Canvas.SIDE_LEFT, top, bars[bar] * perRow, scale.y(low + bar * width) - top));
        }
        canvas.fill(path, "#dfe3e7");
        return perRow * range.getCount() * width;
    }

    /** With the other columns missing, an emission gives the density of this one alone. */
    private void drawDensities(double[] shares, double pixelsPerDensity) {
        double[] values = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> scale.low() + (scale.high() - scale.low()) * i / CURVE_POINTS)
                .map(value -> whole ? Math.rint(value) : value)
                .filter(value -> value >= scale.low()
                        && value <= scale.high()
                        && hmm.emission().family().refusal(value) == null)
                .distinct()
                .toArray();
        double[][] columns = new double[hmm.columns().size()][values.length];
        Arrays.stream(columns).forEach(cells -> Arrays.fill(cells, Double.NaN));
        columns[column] = values;
        double[][] logs = new double[shares.length][values.length];
        hmm.emission().logDensities(columns, values.length, logs);
        for (int state = 0; state < shares.length; state++) {
            StringBuilder curve = new StringBuilder();
            for (int i = 0; i < values.length; i++) {
                double length =
                        Math.min(Canvas.SIDE_WIDTH, shares[state] * Math.exp(logs[state][i]) * pixelsPerDensity);
                curve.append(i == 0 ? 'M' : 'L').append(Canvas.point(Canvas.SIDE_LEFT + length, scale.y(values[i])));
            }
            canvas.stroke(curve, Canvas.colour(state), 1.8);
        }
    }
}
