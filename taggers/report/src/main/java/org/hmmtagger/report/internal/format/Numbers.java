package org.hmmtagger.report.internal.format;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people, in any locale, including those too small for a double. */
public final class Numbers {
    private static final double LN_10 = Math.log(10);

    private Numbers() {}

    /** Returns e^log to so many significant digits, such as 0.1296 or 1.425e-6. */
    public static String ofLog(double log, int digits) {
        if (log == Double.NEGATIVE_INFINITY) {
            return "0";
        }
        long exponent = (long) Math.floor(log / LN_10);
        // Rounding twice keeps the noise of exp and log from deciding a tie, such as 0.10125 to four digits.
        BigDecimal mantissa = new BigDecimal(
                        Math.exp(log - exponent * LN_10), new MathContext(Math.min(digits + 6, 14)))
                .round(new MathContext(digits))
                .stripTrailingZeros();
        int carry = mantissa.precision() - mantissa.scale() - 1;
        mantissa = mantissa.scaleByPowerOfTen(-carry);
        exponent += carry;
        return exponent >= -4 && exponent < 6
                ? mantissa.scaleByPowerOfTen((int) exponent).toPlainString()
                : mantissa.toPlainString() + "e" + exponent;
    }

    /** Returns a number to so many significant digits. */
    public static String of(double value, int digits) {
        return (value < 0 ? "-" : "") + (Double.isInfinite(value) ? "∞" : ofLog(Math.log(Math.abs(value)), digits));
    }
}
