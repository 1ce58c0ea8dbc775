package io.batchfront.format.log.column;

import io.batchfront.format.LogWarnings;
import io.batchfront.format.Suggestions;
import io.batchfront.format.log.table.TableRow;
import io.batchfront.format.log.time.DurationUnit;
import io.batchfront.format.log.time.LoggedDurations;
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
    private final @Nullable DurationUnit unit;
    private final List<TimedColumn> times = new ArrayList<>();

    ColumnPerStep(ColumnChoice choice, @Nullable DurationUnit unit) {
        this.choice = choice;
        this.unit = unit;
        DateAndTime halves = new DateAndTime(choice);
        for (SampledColumn column : choice.open()) {
            TimeColumn before = times.isEmpty()
                            || !HeaderWords.arePair(times.get(times.size() - 1).name(), column.name())
                    ? TimeColumn.NONE
                    : times.get(times.size() - 1).time();
            if (isTimeOfStep(column)) {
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

    /** Amounts may look like counts of days or seconds, so numbers need a name such as "Cut at", or else a table whose dates are all numbers. */
    private boolean isTimeOfStep(SampledColumn column) {
        if (HeaderWords.has(column.name(), HeaderWords.NO_WORK)
                || column.isCalled(LogColumn.DURATION)
                || HeaderWords.has(column.name(), HeaderWords.HOW_LONG)) {
            return false;
        }
        if (!holdsNumbers(column)) {
            return column.holdsDates() || column.content() == SampledColumn.Content.TIME_OF_DAY;
        }
        return (column.hasTimes() && HeaderWords.has(column.name(), HeaderWords.WHEN))
                || (column.holdsDates()
                        && choice.all().stream()
                                .filter(SampledColumn::holdsDates)
                                .allMatch(ColumnPerStep::holdsNumbers));
    }

    private static boolean holdsNumbers(SampledColumn column) {
        return LoggedDurations.isNumber(column.sample());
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

    /** The start that belongs to an end. A bare "Start" and "End" with other steps between them are those of the case. */
    private Map<TimedColumn, TimedColumn> starts() {
        Map<TimedColumn, TimedColumn> starts = new LinkedHashMap<>();
        for (TimedColumn end : times) {
            times.stream()
                    .filter(start -> !start.equals(end)
                            && !starts.containsValue(start)
                            && HeaderWords.arePair(start.name(), end.name())
                            && (!stepName(end.name()).isEmpty() || times.indexOf(end) == times.indexOf(start) + 1))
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
            if (!starts.containsValue(end)) {
                steps.add(step(starts.get(end), end, anyStep));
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

    /** @param time the step's end, unless its name says that it is a start and it has a duration */
    private StepColumns step(@Nullable TimedColumn start, TimedColumn time, int anyResource) {
        Optional<SampledColumn> length = start == null ? durationOf(time) : Optional.empty();
        boolean isStart = length.isPresent() && HeaderWords.has(time.name(), HeaderWords.START);
        String name = length.isPresent() ? stepName(time.name()) : name(start, time);
        String note = "of " + name;
        length.ifPresent(column -> choice.take(column, LogColumn.DURATION, note));
        TimeColumn begins = isStart ? time.time() : start == null ? TimeColumn.NONE : start.time();
        return new StepColumns(
                name,
                TableRow.NO_COLUMN,
                resourceOf(time)
                        .map(column -> choice.take(column, LogColumn.RESOURCE, note))
                        .orElse(anyResource),
                TableRow.NO_COLUMN,
                TimeColumn.NONE,
                choice.take(begins, LogColumn.START, note),
                choice.take(isStart ? TimeColumn.NONE : time.time(), LogColumn.END, note),
                length.map(column -> DurationColumn.of(column, unit)).orElse(DurationColumn.NONE));
    }

    /** Such as "Polish duration (min)". */
    private Optional<SampledColumn> durationOf(TimedColumn time) {
        String step = stepName(time.name());
        Optional<SampledColumn> found = choice.open().stream()
                .filter(column -> !step.isEmpty()
                        && column.mayHoldDurations()
                        && HeaderWords.withoutDuration(column.name()).equalsIgnoreCase(step))
                .findFirst();
        found.filter(column -> DurationColumn.of(column, unit).lacksUnit(column))
                .ifPresent(column -> choice.problem(DurationColumn.askForUnit(column)));
        return found;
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
