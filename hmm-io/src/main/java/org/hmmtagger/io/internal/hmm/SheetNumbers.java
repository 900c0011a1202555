package org.hmmtagger.io.internal.hmm;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads numbers as people and spreadsheets write them: 0.25, 0,25, 25%, 1/4, 2.5E-1, 48,636, or a blank for 0. */
public final class SheetNumbers {
    private static final Pattern PLAIN =
            Pattern.compile("\\+?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][-+]?\\d{1,4})?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3}){1,9}(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3}){1,9}(,\\d*)?");
    private static final Pattern SPACE_GROUP = Pattern.compile("(?<=\\d)[ '’](?=\\d{3}(?!\\d))");
    private static final Pattern COMMA_DECIMAL = Pattern.compile("\\d*,\\d+([eE][-+]?\\d+)? ?%?");

    private final boolean decimalComma;

    public SheetNumbers(boolean decimalComma) {
        this.decimalComma = decimalComma;
    }

    SheetNumbers(Stream<String> cells) {
        this(showDecimalComma(cells));
    }

    /** A comma is the decimal mark if some cell has one that cannot be a thousands mark. */
    public static boolean showDecimalComma(Stream<String> cells) {
        return cells.anyMatch(cell -> COMMA_DECIMAL.matcher(cell).matches()
                && !COMMA_GROUPS.matcher(cell).matches());
    }

    /** Returns NaN for what is not a number of at least 0. */
    double parse(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('⁄', '/');
        if (text.isEmpty() || text.equals("-") || text.equals("–") || text.equals("—")) {
            return 0;
        }
        int slash = text.indexOf('/');
        double value = slash < 0
                ? parseDecimal(text)
                : decimal(text.substring(0, slash), 0) / decimal(text.substring(slash + 1), 0);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Takes no fraction and no blank, and returns NaN for what is not a number of at least 0. */
    public double parseDecimal(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC);
        return text.endsWith("%") ? decimal(text.substring(0, text.length() - 1), 2) : decimal(text, 0);
    }

    private double decimal(String written, int places) {
        String text = SPACE_GROUP.matcher(written.strip()).replaceAll("");
        if ((decimalComma ? POINT_GROUPS : COMMA_GROUPS).matcher(text).matches()) {
            text = text.replace(decimalComma ? "." : ",", "");
        }
        text = text.replace(',', '.');
        return PLAIN.matcher(text).matches()
                ? new BigDecimal(text).scaleByPowerOfTen(-places).doubleValue()
                : Double.NaN;
    }
}
