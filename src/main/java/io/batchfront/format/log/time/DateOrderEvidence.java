package io.batchfront.format.log.time;

import io.batchfront.format.Suggestions;
import io.batchfront.format.log.table.Lines;
import io.batchfront.model.InputException;
import java.util.IntSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** What all the dates of a log, taken together, say about the order of day, month and year. */
public final class DateOrderEvidence {

    private record Example(long line, String text) {}

    private final IntSummaryStatistics daysIfYearFirst = new IntSummaryStatistics();
    private final IntSummaryStatistics daysIfYearLast = new IntSummaryStatistics();
    private @Nullable Example dayFirst;
    private @Nullable Example monthFirst;
    private @Nullable Example either;
    private boolean yearMayBeFirst = true;

    private DateOrderEvidence() {}

    /** The one order that fits; refuses a log that several fit, or none. */
    public static DateOrder settle(Consumer<ObjLongConsumer<String>> timesWithLines) {
        DateOrderEvidence evidence = new DateOrderEvidence();
        timesWithLines.accept(evidence::see);
        return evidence.verdict();
    }

    private void see(String text, long line) {
        Matcher date = Timestamp.NUMERIC_DATE.matcher(text);
        if (text.isEmpty()
                || !(date.lookingAt()
                        || date.reset(RareDateForms.rewritten(Timestamp.withoutWeekday(text)))
                                .lookingAt())) {
            return;
        }
        int first = Integer.parseInt(date.group(1));
        int second = Integer.parseInt(date.group(2));
        int third = Integer.parseInt(date.group(3));
        yearMayBeFirst &= date.group(1).length() == 2 && second <= 12 && third >= 1 && third <= 31;
        daysIfYearFirst.accept(Timestamp.fullYear(first) * 372 + second * 31 + third);
        daysIfYearLast.accept(Timestamp.fullYear(third) * 372 + second * 31 + first);
        if (dayFirst == null && first > 12 && second <= 12) {
            dayFirst = new Example(line, text);
        } else if (monthFirst == null && second > 12 && first <= 12) {
            monthFirst = new Example(line, text);
        } else if (either == null && first != second && first <= 12 && second <= 12) {
            either = new Example(line, text);
        }
    }

    private DateOrder verdict() {
        if (dayFirst != null && monthFirst != null) {
            throw refusal(
                    monthFirst,
                    "is month-first, while " + Suggestions.quoted(dayFirst.text()) + " in "
                            + Lines.place(dayFirst.line()) + " is day-first",
                    DateOrder.MONTH_FIRST);
        }
        // 24-03-15 and 24-04-02 are also dates of 2015 and 2002, but a log's dates lie close together.
        if (dayFirst != null && yearMayBeFirst && range(daysIfYearFirst) <= range(daysIfYearLast)) {
            throw refusal(dayFirst, "could be day-first or year-first", DateOrder.YEAR_FIRST);
        }
        if (dayFirst == null && monthFirst == null && either != null) {
            throw refusal(
                    either, "could be day-first or month-first, and no other date settles it", DateOrder.MONTH_FIRST);
        }
        return monthFirst == null ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }

    private static int range(IntSummaryStatistics days) {
        return days.getMax() - days.getMin();
    }

    private static InputException refusal(Example example, String doubt, DateOrder other) {
        return new InputException(
                Lines.place(example.line()),
                "expected dates in one clear order, but found " + Suggestions.quoted(example.text()) + ", which "
                        + doubt
                        + "; say which with --date-order dayFirst or --date-order " + other.key()
                        + " (discovery.dateOrder in the settings)");
    }
}
