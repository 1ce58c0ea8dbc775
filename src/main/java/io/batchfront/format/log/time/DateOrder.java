package io.batchfront.format.log.time;

import io.batchfront.format.Suggestions;
import io.batchfront.model.InputException;
import java.util.Locale;

/** How to read a date such as 01/02/03. */
public enum DateOrder {
    DAY_FIRST("dayFirst"),
    MONTH_FIRST("monthFirst"),
    YEAR_FIRST("yearFirst");

    private final String key;

    DateOrder(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }

    /** Reads {@code dayFirst}, {@code day-first}, {@code dmy} and the like. */
    public static DateOrder parse(String text) {
        return switch (text.replaceAll("[-_ ]", "").toLowerCase(Locale.ROOT)) {
            case "dayfirst", "dmy" -> DAY_FIRST;
            case "monthfirst", "mdy" -> MONTH_FIRST;
            case "yearfirst", "ymd" -> YEAR_FIRST;
            default ->
                throw new InputException(
                        "", "expected dayFirst, monthFirst or yearFirst, but found " + Suggestions.quoted(text));
        };
    }
}
