package org.hmmtagger.io.internal.sequences;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.internal.Suggestions;
import org.hmmtagger.core.series.Series;
import org.hmmtagger.io.internal.hmm.SheetNumbers;

/** Reads the numbers of a column as programs and spreadsheets write them. */
final class CellNumbers {
    static final CellNumbers POINTS = new CellNumbers(false);
    private static final CellNumbers COMMAS = new CellNumbers(true);

    private static final Set<String> GAPS = Set.of("", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NAN", "null", "NULL");
    private static final Pattern WITH_POINT = Pattern.compile("[-+−]?(\\d*\\.(\\d{1,2}|\\d{4,})|(0|\\d{4,})\\.\\d+)");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+−]?[\\d.]*,\\d+");

    private final SheetNumbers written;

    private CellNumbers(boolean decimalComma) {
        written = new SheetNumbers(decimalComma);
        this.decimalComma = decimalComma;
    }

    final boolean decimalComma;

    /**
     * Settles whether 1,234 and 1.234 have a decimal mark: by the column's other cells, then by the table's, and then by
     * the semicolon that goes with decimal commas.
     */
    static CellNumbers of(List<String> column, List<String> table, char separator) {
        for (List<String> cells : List.of(column, table)) {
            if (SheetNumbers.showDecimalComma(cells.stream().map(CellNumbers::unsigned))) {
                return COMMAS;
            } else if (cells.stream().anyMatch(WITH_POINT.asMatchPredicate())) {
                return POINTS;
            }
        }
        return separator == ';' && table.stream().anyMatch(WITH_COMMA.asMatchPredicate()) ? COMMAS : POINTS;
    }

    static boolean isGap(String cell) {
        return GAPS.contains(cell);
    }

    static boolean isGap(String cell, Reading reading) {
        return isGap(cell) || reading.missing.contains(cell);
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(POINTS.parse(cell)) || (cell.indexOf(',') >= 0 && !Double.isNaN(COMMAS.parse(cell)));
    }

    private static String unsigned(String cell) {
        return cell.startsWith("-") || cell.startsWith("−") ? cell.substring(1) : cell;
    }

    /** Returns NaN for what is no number. */
    double parse(String cell) {
        int length = cell.length();
        if (length > 1_000) {
            return Double.NaN;
        }
        boolean plain = length > 0;
        for (int i = 0; i < length && plain; i++) {
            char c = cell.charAt(i);
            plain = (c >= '0' && c <= '9')
                    || (c == '.' && !decimalComma)
                    || c == 'e'
                    || c == 'E'
                    || ((c == '-' || c == '+') && (i == 0 || (cell.charAt(i - 1) | ' ') == 'e'));
        }
        if (!plain) {
            double size = written.parseDecimal(unsigned(cell));
            return unsigned(cell).length() < length ? -size : size;
        }
        try {
            return NumberInput.parseDouble(cell, true);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /**
     * Returns a number that the family can emit, or NaN for a missing cell.
     *
     * @param fault makes an error of what is wrong with the cell
     */
    double read(String cell, Reading reading, Function<String, BadInputException> fault) {
        if (isGap(cell, reading)) {
            return Double.NaN;
        }
        double value = parse(cell);
        if (Double.isNaN(value)) {
            throw fault.apply(
                            "'" + Suggestions.clip(cell) + "' is not a number; if it stands for a missing one, say so")
                    .withRemedy(Choices.MISSING, "");
        }
        String refusal = Math.abs(value) > Series.LARGEST
                ? "is beyond the limit of 1e100"
                : reading.family == null ? null : reading.family.refusal(value);
        if (refusal != null) {
            throw fault.apply(Suggestions.clip(cell) + " " + refusal);
        }
        return value;
    }
}
