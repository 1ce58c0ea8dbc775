package io.batchfront.format.process;

import io.batchfront.format.Durations;
import io.batchfront.format.Suggestions;
import io.batchfront.model.Distribution;
import io.batchfront.model.InputException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How long something takes: {@code 45 min}, {@code 3 to 5 min}, {@code 6 min ± 2 min} or {@code exponential 10 min}. */
final class TimeSpreads {
    private static final int LONGEST_TEXT = 200;
    private static final Pattern DEVIATION = Pattern.compile("(.+?) ?\\(?(?:±|\\+/?-) ?(.+?)\\)?");
    private static final Pattern RANGE = Pattern.compile("(?:from )?(.+?) ?(?:-|to|\\.\\.+) ?([\\d.p].*)");
    private static final Pattern EXPONENTIAL = Pattern.compile("exponential (.+)|(.+?),? exponential");
    private static final Pattern NUMBER = Pattern.compile("[\\d.,]+");
    private static final Pattern ONE_UNIT = Pattern.compile("[\\d.,]+ ?([a-z]+\\.?)");
    private static final Pattern PERCENT = Pattern.compile("(\\d{1,3}(?:[.,]\\d{1,2})?) ?%");

    private TimeSpreads() {}

    /** In seconds. The error has no place. */
    static Distribution parse(String text) {
        String tidy = Amounts.tidy(text);
        try {
            if (tidy.length() <= LONGEST_TEXT) {
                return read(tidy);
            }
        } catch (InputException e) {
            // Its advice knows only fixed times.
        }
        throw new InputException(
                "",
                "expected a time such as '45 min', '3 to 5 min' or '6 min ± 2 min', but found "
                        + Suggestions.quoted(text));
    }

    private static Distribution read(String text) {
        Matcher form = DEVIATION.matcher(text);
        if (form.matches()) {
            double mean = seconds(form.group(1), form.group(2));
            Matcher percent = PERCENT.matcher(form.group(2));
            double deviation = percent.matches()
                    ? mean * Amounts.number(percent.group(1)) / 100
                    : seconds(form.group(2), form.group(1));
            if (mean == 0 && deviation > 0) {
                throw new InputException("", "a time of 0 cannot vary");
            }
            return deviation == 0
                    ? new Distribution.Fixed(mean)
                    : new Distribution.LogNormal(mean, deviation * deviation, 0, Double.POSITIVE_INFINITY);
        }
        if (form.usePattern(RANGE).matches()) {
            double one = seconds(form.group(1), form.group(2));
            double other = seconds(form.group(2), form.group(1));
            if (one > other) {
                throw new InputException("", "the range ends before it begins");
            }
            return new Distribution.Uniform(one, other);
        }
        if (form.usePattern(EXPONENTIAL).matches()) {
            return new Distribution.Exponential(
                    seconds(Objects.requireNonNullElse(form.group(1), form.group(2)), ""), 0, Double.POSITIVE_INFINITY);
        }
        return new Distribution.Fixed(seconds(text, ""));
    }

    /** A bare number has the unit of its partner. */
    private static double seconds(String time, String partner) {
        Matcher unit = ONE_UNIT.matcher(partner);
        boolean borrows = NUMBER.matcher(time).matches() && unit.matches();
        return Durations.parse(borrows ? time + unit.group(1) : time).toMillis() / 1000.0;
    }

    /** Of a distribution that {@link #parse} gives. */
    static double mean(Distribution time) {
        if (time instanceof Distribution.Uniform range) {
            return (range.min() + range.max()) / 2;
        }
        if (time instanceof Distribution.LogNormal spread) {
            return spread.mean();
        }
        return time instanceof Distribution.Exponential exponential
                ? exponential.mean()
                : ((Distribution.Fixed) time).value();
    }
}
