package org.hmmtagger.report.internal.series;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.report.internal.format.Numbers;
import org.hmmtagger.report.internal.format.Text;

/** Draws decoded sequences: a panel for each column of numbers, and under them the states and their probabilities. */
public final class SeriesSvg {
    private static final int MOST_COLUMNS = 8;
    private static final int LINE = 18;
    private static final int GAP = 30;
    private static final int PATH_HEIGHT = 14;
    private static final int POSTERIOR_HEIGHT = 90;
    private static final int TICKS = 10;

    private final Canvas canvas = new Canvas();
    private final AnyHmm model;
    private final Timeline timeline;
    private final int states;
    private final int slots;

    /** Where the next part starts. */
    private int top = LINE;

    private SeriesSvg(AnyHmm model, Timeline timeline) {
        this.model = model;
        this.timeline = timeline;
        states = model.states().size();
        slots = (int) Math.min(timeline.length(), Canvas.PLOT_WIDTH);
    }

    /** Returns the picture of at least one observation, as a file of its own. */
    public static String draw(AnyHmm model, Timeline timeline) {
        return new SeriesSvg(model, timeline).draw();
    }

    private String draw() {
        double[][] posteriors = timeline.posteriors(slots, states);
        double[] shares = IntStream.range(0, states)
                .mapToDouble(state -> Arrays.stream(posteriors)
                                .mapToDouble(slot -> slot[state])
                                .sum()
                        / timeline.length())
                .toArray();
        drawLegend(shares);
        int first = top;
        if (model instanceof AnyHmm.OfSeries series) {
            int columns = series.hmm().columns().size();
            for (int column = 0; column < Math.min(columns, MOST_COLUMNS); column++) {
                new ColumnPanel(canvas, timeline, series.hmm(), column, top).draw(shares);
                top += ColumnPanel.HEIGHT + GAP;
            }
            if (columns > MOST_COLUMNS) {
                canvas.text(
                        Canvas.LEFT,
                        top - 6,
                        "start",
                        "These are the first " + MOST_COLUMNS + " of " + columns + " columns.");
                top += GAP;
            }
        }
        drawStack("decoded state", timeline.decoded(slots, states), PATH_HEIGHT);
        top += PATH_HEIGHT + GAP;
        drawStack("probability of each state, given the whole sequence", posteriors, POSTERIOR_HEIGHT);
        canvas.text(Canvas.LEFT - 6, top + 8, "end", "1");
        top += POSTERIOR_HEIGHT;
        canvas.text(Canvas.LEFT - 6, top, "end", "0");
        drawAxis(first);
        return canvas.document(timeline.length() + " observations in " + states + " hidden states", top + GAP);
    }

    private void drawLegend(double[] shares) {
        int x = Canvas.LEFT;
        for (int state = 0; state < states; state++) {
            String label = String.format(
                    Locale.ROOT,
                    "%s: %.0f%%, mean duration %s",
                    Canvas.shortened(model.states().name(state)),
                    100 * shares[state],
                    Numbers.of(model.chain().meanDuration(state), 3));
            int width = LINE + Text.width(label) * Canvas.PIXELS_PER_CHARACTER + LINE;
            if (x + width > Canvas.WIDTH) {
                x = Canvas.LEFT;
                top += LINE;
            }
            canvas.fill(Canvas.box(x, top - 10, 12, 12), Canvas.colour(state));
            canvas.text(x + LINE, top, "start", label);
            x += width;
        }
        top += GAP + 4;
    }

    /** Stacks each slot's weights to the full height. Each state is painted over the later ones, which leaves no seams. */
    private void drawStack(String title, double[][] weights, int height) {
        canvas.text(Canvas.LEFT, top - 6, "start", title);
        for (int state = states - 1; state >= 0; state--) {
            StringBuilder area = new StringBuilder("M" + Canvas.point(Canvas.LEFT, top + height));
            double before = top + height;
            for (int slot = 0; slot < slots; slot++) {
                double share = Arrays.stream(weights[slot], 0, state + 1).sum()
                        / Arrays.stream(weights[slot]).sum();
                double y = top + height * (1 - share);
                if (Math.abs(y - before) >= 0.1) {
                    double x = Canvas.LEFT + (double) slot * Canvas.PLOT_WIDTH / slots;
                    area.append('L').append(Canvas.point(x, before)).append(' ').append(Canvas.point(x, y));
                    before = y;
                }
            }
            int right = Canvas.LEFT + Canvas.PLOT_WIDTH;
            canvas.fill(
                    area + "L" + Canvas.point(right, before) + " " + Canvas.point(right, top + height) + "Z",
                    Canvas.colour(state));
        }
    }

    /** Labels that would overlap are left out, and with them the lines between their sequences. */
    private void drawAxis(int first) {
        boolean several = timeline.stretches.size() > 1;
        double free = 0;
        for (Map.Entry<Long, String> tick : timeline.ticks(TICKS).entrySet()) {
            String label = Canvas.shortened(tick.getValue());
            double x = Canvas.LEFT + (tick.getKey() + (several ? 0 : 0.5)) * Canvas.PLOT_WIDTH / timeline.length();
            double width = (double) Text.width(label) * Canvas.PIXELS_PER_CHARACTER;
            double left = several ? x + 3 : Math.max(0, x - width / 2);
            if (left >= free) {
                canvas.stroke(Canvas.line(x, several ? first : top, x, top + (several ? LINE : 4)), "#555", 0.6);
                canvas.text(several ? left : left + width / 2, top + LINE - 1, several ? "start" : "middle", label);
                free = left + width + LINE;
            }
        }
    }
}
