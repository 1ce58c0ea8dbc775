package io.batchfront.format.json;

import java.util.Locale;
import java.util.regex.Pattern;

/** The numbers that a parameter may take, and how an error describes them. */
public record Bounds(String description, double least, double most, boolean whole) {
    /** In seconds, some 30,000 years: more is a mistake. */
    private static final double LARGEST = 1e12;

    public static final Bounds ANY = new Bounds("a number", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    public static final Bounds FINITE = new Bounds("a finite number", -Double.MAX_VALUE, Double.MAX_VALUE, false);
    public static final Bounds NON_NEGATIVE = new Bounds("a finite number from 0", 0, Double.MAX_VALUE, false);
    public static final Bounds SECONDS = new Bounds("a duration in seconds, from 0 to 1e12", 0, LARGEST, false);
    public static final Bounds AMOUNT = new Bounds("a number from 0 to 1e12", 0, LARGEST, false);
    public static final Bounds PROBABILITY = new Bounds("a probability from 0 to 1", 0, 1 + 1e-9, false);
    public static final Bounds INTEGER = new Bounds("a whole number", -1e9, 1e9, true);
    public static final Bounds COUNT = new Bounds("a whole number from 0", 0, 1e9, true);
    public static final Bounds POSITIVE_COUNT = new Bounds("a whole number from 1", 1, 1e9, true);

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)(e[+-]?\\d++)?");

    public boolean contains(double number) {
        return number >= least && number <= most && (!whole || number == Math.rint(number));
    }

    /** NaN for a text that is no number. A comma is refused, since it may mark decimals or thousands. */
    public static double parse(String text) {
        String tidy = text.strip().toLowerCase(Locale.ROOT);
        return switch (tidy) {
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> DECIMAL.matcher(tidy).matches() ? Double.parseDouble(tidy) : Double.NaN;
        };
    }
}
