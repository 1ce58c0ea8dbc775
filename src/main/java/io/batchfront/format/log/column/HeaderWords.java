package io.batchfront.format.log.column;

import io.batchfront.format.log.time.DurationUnit;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the words in a column's name say, where the name as a whole is not known. */
final class HeaderWords {
    static final Pattern START = words(
            "start|starts|started|begin|began|begun|beginn|anfang|from|von|début|debut|inicio|startdate|starttime|startzeit|startdatum|in");
    static final Pattern END = words(
            "end|ends|ended|stop|stopped|finish|finished|complete|completed|completion|done|ende|to|until|bis|fin|enddate|endtime|endzeit|enddatum|out");
    static final Pattern WHO = words("by|operator|resource|user|technician|analyst|employee|worker|machine|bearbeiter");
    static final Pattern WHEN = words("at|on|date|time|datetime|timestamp|ts|dt|datum|zeit|uhrzeit|utc");

    static final Pattern HOW_LONG = words("duration|dauer|durée|duración|runtime|took");

    /** Times that are no record of work. */
    static final Pattern NO_WORK = words(
            "due|deadline|plan|planned|target|expected|estimated|promised|sla|birth|birthday|dob|expiry|expires|valid|export|exported|modified|updated|soll|frist");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern DATE_OR_TIME =
            Pattern.compile("date|datum|uhrzeit|u?zeit|time|clock|fecha|hora|heure|(?:dat|day|dt|zet|tim|tm)$");

    private HeaderWords() {}

    private static Pattern words(String alternatives) {
        return Pattern.compile(alternatives, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    static List<String> of(String name) {
        return BETWEEN_WORDS.splitAsStream(name).filter(word -> !word.isEmpty()).toList();
    }

    static boolean has(String name, Pattern kind) {
        return of(name).stream().anyMatch(kind.asMatchPredicate());
    }

    /** The other words. */
    static String without(String name, Pattern... kinds) {
        return of(name).stream()
                .filter(word ->
                        Stream.of(kinds).noneMatch(kind -> kind.matcher(word).matches()))
                .collect(Collectors.joining(" "));
    }

    /** The same for a date's column and its time's, such as UDATE and UTIME. */
    static String stem(String name) {
        return DATE_OR_TIME.matcher(ColumnNames.folded(name)).replaceAll("");
    }

    static boolean saysTimeOfDay(String name) {
        return ColumnNames.folded(name).matches(".*(time|zeit|zet|tim|tm|clock|hora|heure).*");
    }

    /** Whether the two differ only in that one says start and the other end. */
    static boolean arePair(String start, String end) {
        return has(start, START)
                && has(end, END)
                && without(start, START, WHEN).equalsIgnoreCase(without(end, END, WHEN));
    }

    /** By a word such as "duration", or a unit of time. A lone "m" may as well be metres. */
    static boolean saysDuration(String name) {
        return has(name, HOW_LONG)
                || of(name).stream()
                        .anyMatch(word -> !word.equalsIgnoreCase("m")
                                && DurationUnit.named(word).isPresent());
    }

    /** What a duration's column is the duration of. */
    static String withoutDuration(String name) {
        return of(without(name, HOW_LONG, WHEN, START)).stream()
                .filter(word -> DurationUnit.named(word).isEmpty())
                .collect(Collectors.joining(" "));
    }
}
