package org.hmmtagger.text;

/** Finds the end of a token that starts with a digit: a number, time, date, telephone number or code. */
final class Numbers {
    /** A 9 stands for any digit. Longer shapes come before their prefixes. */
    private static final String[] HYPHENATED = {
        "9-999-999-9999",
        "999-999-9999",
        "999/999-9999",
        "999-99-9999",
        "9999-99-99",
        "99-99-9999",
        "99-99-99",
        "9-99-99",
        "99999-9999",
        "999-9999",
        "9-9999"
    };

    /** Split from the number before them. Other letters make a code or an ordinal with it: 3D, 21st, 1990s. */
    private static final WordList UNITS = new WordList("""
            am pm a.m p.m k m mm bn mil million billion cm km ft in inch inches mi mile miles mph kph g kg mg lb lbs oz ml
            l gal kb mb gb tb hz khz mhz ghz kw mw kv v w hp cc sec secs min mins minute minutes hr hrs hour hours day
            days wk wks week weeks mo month months yr yrs year years x p usd eur gbp
            ms ns nm µm μm µg μg µl μl mol mmol kcal kj kwh mah mbps gbps fps rpm dpi px sqft watt watts percent""");

    private static final String FRACTIONS = "¼½¾⅓⅔⅛⅜⅝⅞";

    private Numbers() {}

    static int end(Text text, int start) {
        int end = text.digitsEnd(start);
        if (text.isOneOf(end, "-/") && text.isDigit(end + 1)) {
            int shaped = Math.max(hyphenatedEnd(text, start), slashedEnd(text, start));
            if (shaped > start) {
                return shaped;
            }
        }
        while (text.isDigit(end + 1) && continues(text, start, end)) {
            end = text.digitsEnd(end + 1);
        }
        end = text.isOneOf(end, FRACTIONS) ? end + 1 : exponentEnd(text, end);
        if (text.isLetter(end)) {
            int wordEnd = Words.end(text, end);
            return isUnit(text, start, end, wordEnd) ? end : wordEnd;
        }
        if (text.at(end) == '_' && text.isAlphanumeric(end + 1)) {
            return Words.end(text, end + 1);
        }
        return isDecade(text, start, end + 2) && !text.isAlphanumeric(end + 2) ? end + 2 : end;
    }

    /** Returns the end of a number such as {@code -0.75} whose sign is at {@code sign}, or {@code sign}. */
    static int signedEnd(Text text, int sign) {
        int first = text.at(sign + 1) == '.' ? sign + 2 : sign + 1;
        if (!text.isOneOf(sign, "-+−–") || !text.isDigit(first)) {
            return sign;
        }
        boolean opens = text.isBlank(sign - 1)
                || text.isOneOf(sign - 1, "([{=<>~≈≤≥^×*,;“‘")
                || (text.isCurrency(sign - 1) && !text.isDigit(sign - 2))
                || (text.isOneOf(sign - 1, ":\"'/") && !text.isAlphanumeric(sign - 2));
        int end = opens ? end(text, first) : sign;
        return opens && !isLooseRange(text, sign, end) ? end : sign;
    }

    /** Spots "10 -20", whose second number is whole and no smaller. */
    private static boolean isLooseRange(Text text, int sign, int end) {
        int from = sign - 1;
        while (from > sign - 10 && text.isDigit(from - 1)) {
            from--;
        }
        int longer = (end - sign - 1) - (sign - 1 - from);
        return from < sign - 1
                && text.at(sign - 1) == ' '
                && text.isOneOf(sign, "-–")
                && !text.isOneOf(from - 1, "-−+.")
                && text.digitsEnd(sign + 1) == end
                && (longer > 0 || (longer == 0 && text.at(sign + 1) >= text.at(from)));
    }

    /** Takes in the rest of {@code 2e-4} and {@code 10^6}. */
    private static int exponentEnd(Text text, int end) {
        int digits = text.isOneOf(end + 1, "-+−") ? end + 2 : end + 1;
        boolean marked = text.at(end) == '^' || (text.isOneOf(end, "eE") && digits > end + 1);
        return marked && text.isDigit(digits) ? text.digitsEnd(digits) : end;
    }

    /** Spots {@code 80's}, which is a plural. */
    static boolean isDecade(Text text, int start, int end) {
        return text.startsWith(end - 3, "0's") && text.digitsEnd(start) == end - 2;
    }

    /** Returns the end of a year such as {@code '09} or {@code '80s} at {@code start}, or {@code start}. */
    static int shortYearEnd(Text text, int start) {
        if (!text.isDigit(start + 1) || !text.isDigit(start + 2) || text.isAlphanumeric(start - 1)) {
            return start;
        }
        int end = text.at(start + 3) == 's' ? start + 4 : start + 3;
        return text.isAlphanumeric(end) || text.folded(end) == '\'' ? start : end;
    }

    /** A lone capital is a magnitude in "$3M" and part of a name in "3M" and "5G". */
    private static boolean isUnit(Text text, int number, int start, int end) {
        if (end == start + 1 && text.isCurrency(number - 1)) {
            return true;
        }
        return UNITS.contains(text, start, end) && !(end == number + 2 && text.isUpperCase(start));
    }

    private static boolean continues(Text text, int start, int sign) {
        return switch (text.at(sign)) {
            case '.', ':', '．', '٫', '٬' -> true;
            // A comma groups digits or marks decimals, except in "May 5,2020".
            case ',' -> text.digitsEnd(sign + 1) - sign != 5 || text.at(start) == '0';
            default -> false;
        };
    }

    private static int hyphenatedEnd(Text text, int start) {
        for (String shape : HYPHENATED) {
            int k = 0;
            while (k < shape.length()
                    && (shape.charAt(k) == '9' ? text.isDigit(start + k) : text.folded(start + k) == shape.charAt(k))) {
                k++;
            }
            int end = start + k;
            if (k == shape.length() && !text.isDigit(end) && !isRoundRange(text, start, end)) {
                return end;
            }
        }
        return start;
    }

    /** Tells "500-1000" from a telephone number. */
    private static boolean isRoundRange(Text text, int start, int end) {
        return end - start == 8 && text.startsWith(start + 2, "0-") && text.startsWith(end - 2, "00");
    }

    /** Dates and fractions. */
    private static int slashedEnd(Text text, int start) {
        int first = text.digitsEnd(start);
        if (text.at(first) != '/') {
            return start;
        }
        int second = text.digitsEnd(first + 1);
        if (text.at(second) == '/' && text.isDigit(second + 1)) {
            return text.digitsEnd(second + 1);
        }
        return first - start <= 2 && second - first <= 3 ? second : start;
    }
}
