package io.batchfront.format.log.column;

import io.batchfront.format.LogWarnings;
import io.batchfront.format.Suggestions;
import io.batchfront.format.log.table.TableRow;
import io.batchfront.model.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recognises a log with one row for each case, and a time, or a start and an end, for each step. */
final class ColumnPerStep {
    /** Of its rows, so many may repeat a case. */
    private static final double FEW = 0.1;

    private record TimedColumn(String name, TimeColumn time) {}

    private final ColumnChoice choice;
    private final List<TimedColumn> times = new ArrayList<>();

    ColumnPerStep(ColumnChoice choice) {
        this.choice = choice;
        DateAndTime halves = new DateAndTime(choice);
        for (SampledColumn column : choice.open()) {
            TimeColumn before = times.isEmpty()
                            || !HeaderWords.arePair(times.get(times.size() - 1).name(), column.name())
                    ? TimeColumn.NONE
                    : times.get(times.size() - 1).time();
            if ((column.holdsDates() || column.content() == SampledColumn.Content.TIME_OF_DAY)
                    && !HeaderWords.has(column.name(), HeaderWords.NO_WORK)
                    && !column.isCalled(LogColumn.DURATION)) {
                halves.of(column, before)
                        .filter(time ->
                                times.stream().noneMatch(other -> other.time().equals(time)))
                        .ifPresent(time -> times.add(new TimedColumn(column.name(), time)));
            }
        }
        // A date that all the times of day share is no step.
        List<TimedColumn> all = List.copyOf(times);
        times.removeIf(one -> all.stream()
                .anyMatch(other -> other.time().datePlace() == one.time().place()
                        && !HeaderWords.arePair(one.name(), other.name())));
    }

    /** Whether this column has each case once, and the times are those of at least two steps. */
    boolean fits(SampledColumn caseId) {
        return !caseId.holdsDates()
                && !caseId.values().isEmpty()
                && caseId.counts().size() >= (1 - FEW) * caseId.values().size()
                && times.size() - starts().size() >= 2
                && times.stream()
                        .noneMatch(one -> stepName(one.name()).isEmpty()
                                && HeaderWords.has(one.name(), HeaderWords.WHEN)
                                && !HeaderWords.has(one.name(), HeaderWords.START)
                                && !HeaderWords.has(one.name(), HeaderWords.END));
    }

    /** The start that belongs to an end. */
    private Map<TimedColumn, TimedColumn> starts() {
        Map<TimedColumn, TimedColumn> starts = new LinkedHashMap<>();
        for (TimedColumn end : times) {
            times.stream()
                    .filter(start -> !start.equals(end)
                            && !starts.containsValue(start)
                            && HeaderWords.arePair(start.name(), end.name()))
                    .findFirst()
                    .ifPresent(start -> starts.put(end, start));
        }
        return starts;
    }

    List<StepColumns> take() {
        Map<TimedColumn, TimedColumn> starts = starts();
        int anyStep = choice.takeNamedOrLikely(LogColumn.RESOURCE);
        List<StepColumns> steps = new ArrayList<>();
        for (TimedColumn end : times) {
            TimedColumn start = starts.get(end);
            if (!starts.containsValue(end)) {
                String name = name(start, end);
                String note = "of " + name;
                int resource = resourceOf(end)
                        .map(column -> choice.take(column, LogColumn.RESOURCE, note))
                        .orElse(anyStep);
                steps.add(new StepColumns(
                        name,
                        TableRow.NO_COLUMN,
                        resource,
                        TableRow.NO_COLUMN,
                        TimeColumn.NONE,
                        start == null ? TimeColumn.NONE : choice.take(start.time(), LogColumn.START, note),
                        choice.take(end.time(), LogColumn.END, note),
                        DurationColumn.NONE));
            }
        }
        choice.warn(
                LogWarnings.COLUMN_PER_STEP,
                "it is read as one row per case, with columns for the steps "
                        + Warning.few(steps.stream()
                                .map(step -> Suggestions.quoted(step.name()))
                                .toList()) + "; if each row is one step, name its column with "
                        + LogColumn.ACTIVITY.option());
        return steps;
    }

    private static String name(@Nullable TimedColumn start, TimedColumn end) {
        if (start != null) {
            return stepName(end.name()).isEmpty() ? start.name() + " to " + end.name() : stepName(end.name());
        }
        List<String> words = HeaderWords.of(end.name());
        String bare = HeaderWords.without(end.name(), HeaderWords.WHEN);
        return bare.isEmpty() || HeaderWords.of(bare).size() == words.size() ? end.name() : bare;
    }

    private static String stepName(String column) {
        return HeaderWords.without(column, HeaderWords.START, HeaderWords.END, HeaderWords.WHEN);
    }

    /** Such as "Polished by". */
    private Optional<SampledColumn> resourceOf(TimedColumn end) {
        return choice.open().stream()
                .filter(column -> !column.holdsDates()
                        && HeaderWords.has(column.name(), HeaderWords.WHO)
                        && HeaderWords.without(column.name(), HeaderWords.WHO, HeaderWords.START, HeaderWords.END)
                                .equalsIgnoreCase(stepName(end.name())))
                .findFirst();
    }
}
