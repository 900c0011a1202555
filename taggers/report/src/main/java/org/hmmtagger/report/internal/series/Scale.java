package org.hmmtagger.report.internal.series;

import java.util.SortedMap;
import java.util.TreeMap;
import org.hmmtagger.report.internal.format.Numbers;

/** Maps the numbers from {@code low} to {@code high} onto the height of a panel, the greatest at its top. */
record Scale(double low, double high, double top, double height) {
    private static final int TICKS = 6;

    /** Leaves a margin around a range, and gives some room to a single value. */
    static Scale around(double least, double most, double top, double height) {
        double margin =
                most - least > 1e-12 * Math.abs(most) + 1e-290 ? (most - least) / 20 : Math.max(1, Math.abs(most) / 10);
        return new Scale(least - margin, most + margin, top, height);
    }

    /** Returns 1, 2 or 5 times a power of ten, no less than a size. */
    static double roundStep(double size) {
        double power = Math.pow(10, Math.floor(Math.log10(size)));
        double digit = size / power;
        return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    }

    double y(double value) {
        return top + height * (high - value) / (high - low);
    }

    /** Returns round numbers of the range, with their labels. */
    SortedMap<Double, String> ticks() {
        double step = roundStep((high - low) / TICKS);
        SortedMap<Double, String> ticks = new TreeMap<>();
        int digits = 1 + (int) Math.ceil(Math.log10(Math.max(-low, high) / step + 1));
        for (long i = (long) Math.ceil(low / step); i * step <= high; i++) {
            ticks.put(i * step, Numbers.of(i * step, digits));
        }
        return ticks;
    }
}
