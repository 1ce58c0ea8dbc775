package io.batchfront.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Figures as a person reads them, the same under every locale. */
public final class Numbers {
    private Numbers() {}

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Two decimals as for money; none from a thousand on, and three significant digits below one. */
    public static String amount(double value) {
        return amount(value, value);
    }

    /** With the decimals of another amount, beside which it stands. */
    public static String amount(double value, double beside) {
        double size = Math.abs(beside);
        int decimals = 2;
        if (size >= 1000) {
            decimals = 0;
        } else if (size > 0 && size < 1) {
            decimals = Math.min(6, 2 - (int) Math.floor(Math.log10(size)));
        }
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    /** Two significant digits, or the whole number from ten on. */
    public static String rough(double value) {
        return value >= 10
                ? count(Math.round(value))
                : BigDecimal.valueOf(value)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** A share from 0 to 1. */
    public static String percent(double share) {
        return String.format(Locale.ROOT, "%,.0f%%", 100 * share);
    }

    /** The signed change from a reference, or nothing where the reference is zero and the value is not. */
    public static String change(double value, double reference) {
        if (reference == 0 && value != 0) {
            return "";
        }
        double percent = reference == 0 ? 0 : 100 * (value - reference) / Math.abs(reference);
        if (Math.abs(percent) < 0.05) {
            return "0%";
        }
        return String.format(Locale.ROOT, Math.abs(percent) < 99.95 ? "%+.1f%%" : "%+,.0f%%", percent);
    }
}
