package io.batchfront.format.log.table;

import io.batchfront.format.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The rows of a log that could not be used, by cause. */
public final class SkippedRows {
    private static final int MOST_LINES = 10;

    private static final class Cause {
        private final String example;
        private final TreeSet<Long> firstLines = new TreeSet<>();
        private long count;

        private Cause(String example) {
            this.example = example;
        }
    }

    private final Map<String, Cause> causes = new LinkedHashMap<>();
    private long count;
    private int table;

    /** The table that bare lines are in from now on, or 0 if there is only one. */
    void inTable(int number) {
        table = number;
    }

    /** The fault follows the words "rows with"; the value, unless empty, is shown as an example. */
    public void add(long line, String fault, String value) {
        Cause cause = causes.computeIfAbsent(fault, first -> new Cause(value));
        count++;
        cause.count++;
        cause.firstLines.add(line >> Integer.SIZE == 0 ? Lines.inTable(table, line) : line);
        if (cause.firstLines.size() > MOST_LINES) {
            cause.firstLines.pollLast();
        }
    }

    public long count() {
        return count;
    }

    /** One phrase per cause, such as "2 rows with no activity (lines 4, 9)", in the order of the file. */
    public List<String> describe() {
        List<String> phrases = new ArrayList<>();
        List<Map.Entry<String, Cause>> byLine = new ArrayList<>(causes.entrySet());
        byLine.sort(Comparator.comparing(entry -> entry.getValue().firstLines.first()));
        byLine.forEach(entry -> phrases.add(phrase(entry.getKey(), entry.getValue())));
        return phrases;
    }

    private static String phrase(String fault, Cause cause) {
        return String.format(
                Locale.ROOT,
                "%,d row%s with %s%s (line%2$s %s%s)",
                cause.count,
                cause.count == 1 ? "" : "s",
                fault,
                cause.example.isEmpty() ? "" : ", such as " + Suggestions.quoted(cause.example),
                cause.firstLines.stream().map(Lines::text).collect(Collectors.joining(", ")),
                cause.count > cause.firstLines.size() ? " and more" : "");
    }
}
