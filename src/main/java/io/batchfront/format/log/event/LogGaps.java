package io.batchfront.format.log.event;

import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.format.LogWarnings;
import io.batchfront.format.Suggestions;
import io.batchfront.format.log.column.LogColumn;
import io.batchfront.format.log.table.SkippedRows;
import io.batchfront.model.Warning;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Warns of the starts and resources that a log lacks, and says what is done without them. */
final class LogGaps {
    private final Set<String> timed = new HashSet<>();
    private final List<LoggedCase> cases;
    private long instances;
    private long anonymous;
    private boolean endsOnly = true;

    LogGaps(List<LoggedCase> cases) {
        this.cases = cases;
        for (LoggedCase one : cases) {
            for (LogEvent event : one.events()) {
                instances++;
                anonymous += event.resource().isEmpty() ? 1 : 0;
                endsOnly &= !event.hasLength();
                if (event.start() != LoggedInstance.UNKNOWN) {
                    timed.add(event.activity());
                }
            }
        }
    }

    int instances() {
        return Math.toIntExact(instances);
    }

    /** Some tools fill the start column of a log that has only ends with those ends. */
    boolean hasEndsOnly() {
        return endsOnly;
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (endsOnly) {
            warnings.add(LogWarnings.END_TIMES_ONLY.of(
                    "it has end times only, so starts are estimated from each case's previous step and each resource's previous work,"
                            + " and a case's first step takes no time unless its resource is seen working back to back; if it has a start column, name it with "
                            + LogColumn.START.option()));
        } else {
            noteMissingStarts(warnings);
        }
        if (anonymous == instances) {
            warnings.add(LogWarnings.NO_RESOURCES.of(
                    "it names no resources, so each activity gets a pool of its own; if it has a resource column, name it with "
                            + LogColumn.RESOURCE.option()));
        } else if (anonymous > 0) {
            warnings.add(LogWarnings.MISSING_RESOURCES.of(String.format(
                    Locale.ROOT,
                    "no resource is named for %,d of its instances, so a pool per activity does them",
                    anonymous)));
        }
        return warnings;
    }

    private void noteMissingStarts(List<Warning> warnings) {
        SortedSet<String> milestones = new TreeSet<>();
        SkippedRows estimated = new SkippedRows();
        for (LoggedCase one : cases) {
            for (LogEvent event : one.events()) {
                if (!timed.contains(event.activity())) {
                    milestones.add(event.activity());
                } else if (event.start() == LoggedInstance.UNKNOWN) {
                    estimated.add(event.line(), "no start time", "");
                }
            }
        }
        estimated
                .describe()
                .forEach(some -> warnings.add(LogWarnings.ESTIMATED_STARTS.of("estimated the start of " + some)));
        if (!milestones.isEmpty()) {
            warnings.add(LogWarnings.MILESTONES.of(
                    "activities that never have a start time take no time: " + listed(milestones)));
        }
    }

    static String listed(SortedSet<String> names) {
        int most = 5;
        return names.stream().limit(most).map(Suggestions::quoted).collect(Collectors.joining(", "))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }
}
