package io.batchfront.format.log.column;

import io.batchfront.format.log.table.TableRow;
import io.batchfront.format.log.time.DurationUnit;
import io.batchfront.format.log.time.LogClock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which column is which: by what the user says, then by names, then by values. */
final class ShapeFinder {
    private final ColumnChoice choice;
    private final @Nullable DurationUnit unit;

    ShapeFinder(ColumnChoice choice, @Nullable DurationUnit unit) {
        this.choice = choice;
        this.unit = unit;
    }

    LogShape find() {
        int caseId = choice.takeNamedOrLikely(LogColumn.CASE);
        return columnPerStep(caseId).orElseGet(() -> rowPerStep(caseId));
    }

    /** Without a known name, the first column may be the case. */
    private Optional<LogShape> columnPerStep(int caseId) {
        boolean namesSteps = !choice.usual(LogColumn.ACTIVITY).isEmpty()
                || choice.hasProblems()
                || Stream.of(LogColumn.ACTIVITY, LogColumn.START, LogColumn.END).anyMatch(choice::isGiven);
        Optional<SampledColumn> key = caseId == TableRow.NO_COLUMN
                ? choice.open().stream()
                        .filter(column -> !column.name().isEmpty() && column.content() == SampledColumn.Content.OTHER)
                        .findFirst()
                : Optional.of(choice.column(caseId));
        if (namesSteps || key.isEmpty()) {
            return Optional.empty();
        }
        ColumnPerStep wide = new ColumnPerStep(choice, unit);
        if (!wide.fits(key.get())) {
            return Optional.empty();
        }
        if (caseId == TableRow.NO_COLUMN) {
            choice.guessed(key.get(), LogColumn.CASE, "its values");
        }
        return Optional.of(choice.shape(choice.take(key.get(), LogColumn.CASE, ""), wide.take()));
    }

    private LogShape rowPerStep(int caseId) {
        List<List<TableRow>> cases = choice.sample().repeatedCases(caseId);
        Optional<SampledColumn> cycle = cycleByValues(cases);
        // A column called "event" may be the life cycle, and another the activity.
        cycle.filter(column -> column.isCalled(LogColumn.ACTIVITY))
                .ifPresent(column -> choice.leave(column, "it says start or complete"));
        int activity = choice.takeNamedOrLikely(LogColumn.ACTIVITY);
        int resource = choice.takeNamedOrLikely(LogColumn.RESOURCE);
        StepColumns times = StepTimes.choose(choice, new CaseEvidence(cases, activity), unit);
        boolean hasStarts = times.duration().exists()
                || (times.start().exists()
                        && choice.sample().rows().stream()
                                .anyMatch(row -> !LogClock.isBlank(times.start().text(row))
                                        && !times.start()
                                                .text(row)
                                                .equals(times.end().text(row))));
        int lifecycle = cycle.isPresent() && !hasStarts && !cycle.get().isCalled(LogColumn.LIFECYCLE)
                ? choice.take(cycle.get(), LogColumn.LIFECYCLE, "told by its values")
                : choice.takeNamed(LogColumn.LIFECYCLE);
        List<LogColumn> missing = new ArrayList<>();
        if (caseId == TableRow.NO_COLUMN) {
            missing.add(LogColumn.CASE);
        }
        if (activity == TableRow.NO_COLUMN) {
            missing.add(LogColumn.ACTIVITY);
        }
        if (!times.end().exists()
                && !(times.start().exists() && (times.duration().exists() || choice.hasProblems()))) {
            missing.add(LogColumn.END);
        }
        // A name that was given and not found is a problem already.
        missing.removeIf(role -> choice.isGiven(role) && choice.hasProblems());
        if (!missing.isEmpty()) {
            refuse(missing, times);
        }
        return choice.shape(
                caseId,
                List.of(new StepColumns(
                        "",
                        activity,
                        resource,
                        lifecycle,
                        times.enabled(),
                        times.start(),
                        times.end(),
                        times.duration())));
    }

    private Optional<SampledColumn> cycleByValues(List<List<TableRow>> cases) {
        boolean severalActivities = choice.open().stream()
                                .filter(column -> column.isCalled(LogColumn.ACTIVITY))
                                .count()
                        > 1
                || choice.isGiven(LogColumn.ACTIVITY);
        return choice.isGiven(LogColumn.LIFECYCLE)
                ? Optional.empty()
                : choice.open().stream()
                        .filter(column -> column.match() == null
                                || column.isCalled(LogColumn.LIFECYCLE)
                                || (severalActivities && column.isCalled(LogColumn.ACTIVITY)))
                        .filter(column -> column.content() == SampledColumn.Content.OTHER
                                && column.counts().size() <= 20
                                && Transition.isWholeCycle(column.counts())
                                && opensAndCompletesSteps(column, cases))
                        .min(Comparator.comparing(column -> !column.isCalled(LogColumn.LIFECYCLE)));
    }

    /** A status that is "in progress" at some steps and "done" at the last is the case's own. */
    private boolean opensAndCompletesSteps(SampledColumn status, List<List<TableRow>> cases) {
        return choice.all().stream()
                .filter(column -> column.isCalled(LogColumn.ACTIVITY) && column.place() != status.place())
                .anyMatch(activity -> new CaseEvidence(cases, activity.place()).completesWhatItOpens(status.place()));
    }

    private void refuse(List<LogColumn> missing, StepColumns times) {
        String unreadable = !missing.contains(LogColumn.END)
                ? ""
                : choice.usual(LogColumn.END).stream()
                        .map(column -> "; " + column.quoted()
                                + (column.content() == SampledColumn.Content.TIME_OF_DAY
                                        ? " holds times of day without a date, which DATE+TIME joins to them"
                                        : " holds no dates and times that can be read"))
                        .findFirst()
                        .orElse("");
        choice.problem("expected an event log's "
                + missing.stream().map(role -> role.key() + " column").collect(Collectors.joining(" and "))
                + ", but found " + choice.listed() + unreadable + "; name " + (missing.size() == 1 ? "it" : "them")
                + " with "
                + missing.stream().map(LogColumn::option).collect(Collectors.joining(" and "))
                + (missing.contains(LogColumn.END) && times.start().exists()
                        ? ", or a duration with " + LogColumn.DURATION.option()
                        : ""));
    }
}
