package org.hmmtagger.report.internal.corpus;

import java.util.Locale;
import org.hmmtagger.eval.Share;
import org.hmmtagger.report.internal.format.Table;

/** Writes numbers for people, in the same way under every locale. */
final class Figures {
    private Figures() {}

    static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String percent(double fraction) {
        return Double.isNaN(fraction) ? "-" : String.format(Locale.ROOT, "%.2f%%", 100 * fraction);
    }

    static String points(double difference) {
        return String.format(Locale.ROOT, "%+.2f", 100 * difference);
    }

    static void addShare(Table table, String name, Share share, String remark) {
        table.add(name, percent(share.fraction()), count(share.count()) + " of " + count(share.total()) + remark);
    }
}
