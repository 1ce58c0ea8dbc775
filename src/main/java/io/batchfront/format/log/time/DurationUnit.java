package io.batchfront.format.log.time;

import io.batchfront.format.Suggestions;
import io.batchfront.format.Texts;
import io.batchfront.model.InputException;
import io.batchfront.model.calendar.Week;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the bare numbers in a column of durations count. */
public enum DurationUnit {
    MILLISECONDS(1, "ms|msecs?|millis|milliseconds?"),
    SECONDS(1000, "s|secs?|seconds?|sek|sekunden"),
    MINUTES(Week.MINUTE, "m|mins?|minutes?|minuten|minutos"),
    HOURS(Week.HOUR, "h|hrs?|hours?|std|stunden|heures|horas"),
    DAYS(Week.DAY, "d|days?|tage|jours");

    private final int millis;
    private final String words;

    DurationUnit(int millis, String words) {
        this.millis = millis;
        this.words = words;
    }

    int millis() {
        return millis;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A regular expression for the words of all units, in lower case. */
    public static String anyWord() {
        return Stream.of(values()).map(unit -> unit.words).collect(Collectors.joining("|"));
    }

    public static Optional<DurationUnit> named(String word) {
        return Stream.of(values())
                .filter(unit -> Texts.fold(word).matches(unit.words))
                .findFirst();
    }

    public static DurationUnit parse(String text) {
        return named(text)
                .orElseThrow(() -> new InputException(
                        "",
                        "expected milliseconds, seconds, minutes, hours or days, but found "
                                + Suggestions.quoted(text)));
    }
}
