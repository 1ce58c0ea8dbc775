package io.batchfront.format.log.table;

import io.batchfront.format.Suggestions;
import java.util.ArrayList;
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

    /** The fault follows the words "rows with"; the value, unless empty, is shown as an example. */
    public void add(long line, String fault, String value) {
        Cause cause = causes.computeIfAbsent(fault, first -> new Cause(value));
        count++;
        cause.count++;
        cause.firstLines.add(line);
        if (cause.firstLines.size() > MOST_LINES) {
            cause.firstLines.pollLast();
        }
    }

    public long count() {
        return count;
    }

    /** One phrase per cause, such as "2 rows with no activity (lines 4, 9)". */
    public List<String> describe() {
        List<String> phrases = new ArrayList<>();
        causes.forEach((fault, cause) -> phrases.add(String.format(
                Locale.ROOT,
                "%,d row%s with %s%s (line%2$s %s%s)",
                cause.count,
                cause.count == 1 ? "" : "s",
                fault,
                cause.example.isEmpty() ? "" : ", such as " + Suggestions.quoted(cause.example),
                cause.firstLines.stream().map(String::valueOf).collect(Collectors.joining(", ")),
                cause.count > cause.firstLines.size() ? " and more" : "")));
        return phrases;
    }
}
