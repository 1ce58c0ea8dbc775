package io.batchfront.format.log.column;

import io.batchfront.format.LogWarnings;
import io.batchfront.format.Suggestions;
import io.batchfront.format.log.table.TableRow;
import io.batchfront.format.log.time.DurationUnit;
import io.batchfront.format.log.time.LoggedDurations;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Chooses the columns that say when a step began and ended, in a log with a row for each step. */
final class StepTimes {
    private static final String PER_CASE = "the same for all steps of a case";

    private final ColumnChoice choice;
    private final CaseEvidence evidence;
    private final DateAndTime halves;
    private TimeColumn enabled = TimeColumn.NONE;
    private TimeColumn start = TimeColumn.NONE;
    private TimeColumn end = TimeColumn.NONE;
    private DurationColumn duration = DurationColumn.NONE;

    private StepTimes(ColumnChoice choice, CaseEvidence evidence) {
        this.choice = choice;
        this.evidence = evidence;
        halves = new DateAndTime(choice);
    }

    /** Takes the columns that it finds. The step has no resource or life cycle yet. */
    static StepColumns choose(ColumnChoice choice, CaseEvidence evidence, @Nullable DurationUnit unit) {
        StepTimes times = new StepTimes(choice, evidence);
        times.enabled = choice.take(times.named(LogColumn.ENABLED), LogColumn.ENABLED, "");
        times.start = times.named(LogColumn.START);
        times.end = times.named(LogColumn.END);
        times.lookForUnnamedTimes();
        times.distrustStart();
        times.findDuration(unit);
        return new StepColumns(
                "",
                evidence.activity(),
                TableRow.NO_COLUMN,
                TableRow.NO_COLUMN,
                times.enabled,
                choice.take(times.start, LogColumn.START, ""),
                choice.take(times.end, LogColumn.END, ""),
                times.duration);
    }

    /** The first by its name that holds times and varies within cases, or else the first that holds times. */
    private TimeColumn named(LogColumn role) {
        if (choice.isGiven(role)) {
            List<SampledColumn> given = choice.given(role, true);
            return given.isEmpty()
                    ? TimeColumn.NONE
                    : given.size() == 2
                            ? DateAndTime.joined(given.get(0), given.get(1))
                            : halves.of(given.get(0), start)
                                    .orElse(TimeColumn.at(given.get(0).place()));
        }
        List<TimeColumn> perCase = new ArrayList<>();
        for (SampledColumn column : choice.usual(role)) {
            if (start.uses(column.place())) {
                continue;
            }
            TimeColumn time = halves.of(column, start).orElse(null);
            if (time == null) {
                ignore(
                        column,
                        role,
                        column.content() == SampledColumn.Content.TIME_OF_DAY
                                ? "times of day without a date"
                                : "no dates and times");
            } else if (role != LogColumn.ENABLED && isPerCase(time)) {
                perCase.add(time);
            } else if (perCase.isEmpty() || column.content() != SampledColumn.Content.EMPTY) {
                choice.checkSingle(column, role);
                perCase.forEach(other -> ignorePerCase(other, role));
                return time;
            }
        }
        return perCase.isEmpty() ? TimeColumn.NONE : perCase.get(0);
    }

    /** Where the usual names give no end, or a poor one: a name with a word such as "end" in it, or the only time there is. */
    private void lookForUnnamedTimes() {
        boolean lacking = !end.exists() || isPerCase(end);
        boolean datesOnly = end.exists() && choice.column(end.place()).content() == SampledColumn.Content.DATE;
        if (choice.isGiven(LogColumn.END) || !(lacking || datesOnly)) {
            return;
        }
        if (!choice.isGiven(LogColumn.START) && (!start.exists() || isPerCase(start))) {
            start = guess(
                    LogColumn.START, start, unnamed(name -> HeaderWords.has(name, HeaderWords.START)), "its name");
        }
        List<TimeColumn> ends = unnamed(name -> HeaderWords.has(name, HeaderWords.END));
        end = ends.isEmpty() && lacking && (!start.exists() || isPerCase(start))
                ? guess(LogColumn.END, end, unnamed(name -> true), "its values")
                : guess(LogColumn.END, end, ends, "its name");
        if (end.exists() && start.exists() && end.place() == start.datePlace()) {
            end = TimeColumn.NONE;
        }
    }

    private List<TimeColumn> unnamed(Predicate<String> called) {
        return choice.open().stream()
                .filter(column -> column.match() == null
                        && (column.holdsDates() || column.content() == SampledColumn.Content.TIME_OF_DAY)
                        && !start.uses(column.place()))
                .filter(column -> called.test(column.name()) && !HeaderWords.has(column.name(), HeaderWords.NO_WORK))
                .flatMap(column -> halves.of(column, start).stream())
                .distinct()
                .filter(time -> !evidence.isPerCase(time::text))
                .toList();
    }

    private TimeColumn guess(LogColumn role, TimeColumn sofar, List<TimeColumn> candidates, String by) {
        if (candidates.size() != 1) {
            return sofar;
        }
        if (sofar.exists() && isPerCase(sofar)) {
            ignorePerCase(sofar, role);
        }
        choice.guessed(choice.column(candidates.get(0).place()), role, by);
        return candidates.get(0);
    }

    /** A start that a case's steps share, while their ends differ, is the case's own, unless they do run side by side. */
    private void distrustStart() {
        if (choice.isGiven(LogColumn.START) || !start.exists() || !end.exists() || !isPerCase(start)) {
            return;
        }
        SampledColumn column = choice.column(start.place());
        if (isPerCase(end) && column.content() == SampledColumn.Content.DATE) {
            return;
        }
        if (isPerCase(end)
                || (HeaderWords.arePair(
                                column.name(), choice.column(end.place()).name())
                        && evidence.mayBeParallel(end))) {
            choice.warn(
                    LogWarnings.SHARED_STARTS,
                    column.quoted() + " is " + PER_CASE
                            + ", so they are taken to run side by side; if it describes the case,"
                            + " name the steps' own column, or none, with " + LogColumn.START.option());
        } else {
            ignorePerCase(start, LogColumn.START);
            start = TimeColumn.NONE;
        }
    }

    /** A duration gives the start from the end, or the end from the start. Beside both it is not needed. */
    private void findDuration(@Nullable DurationUnit unit) {
        boolean given = choice.isGiven(LogColumn.DURATION);
        List<SampledColumn> named = given ? choice.given(LogColumn.DURATION, false) : choice.usual(LogColumn.DURATION);
        if (named.isEmpty() && !given && start.exists() && !end.exists()) {
            named = unnamedDuration();
        }
        if (named.isEmpty() || (!start.exists() && !end.exists())) {
            return;
        }
        SampledColumn column = named.get(0);
        DurationColumn found = DurationColumn.of(column, unit);
        boolean readable = choice.sample().rows().stream()
                .anyMatch(row -> !row.cell(column.place()).equals("0") && found.read(row) != null);
        boolean needed = given || !end.exists();
        if (start.exists()
                && end.exists()
                && !choice.column(end.place()).values().isEmpty()) {
            choice.leave(column, "the start and the end tell it");
        } else if (!readable && found.lacksUnit(column)) {
            if (needed) {
                choice.problem(DurationColumn.askForUnit(column));
            } else {
                choice.leave(column, "it has no unit");
                choice.warn(
                        LogWarnings.IGNORED_COLUMN,
                        "ignored " + column.quoted() + ", since it has no unit; " + DurationColumn.UNIT_ADVICE);
            }
        } else if (needed
                || (readable && !(column.counts().size() > 1 && evidence.isPerCase(row -> row.cell(column.place()))))) {
            duration = found;
            choice.take(
                    column,
                    LogColumn.DURATION,
                    found.reader().unit() != null && LoggedDurations.isNumber(column.sample())
                            ? "in " + found.reader().unit().key()
                            : "");
            settleOnlyTime();
        }
    }

    /** A start alone is of no use, so the only column whose name hints at a duration is taken. */
    private List<SampledColumn> unnamedDuration() {
        List<SampledColumn> hinted =
                choice.open().stream().filter(SampledColumn::mayHoldDurations).toList();
        if (hinted.size() != 1) {
            return List.of();
        }
        choice.guessed(hinted.get(0), LogColumn.DURATION, "its name");
        return hinted;
    }

    /** Beside a duration, a column that is just called "timestamp" may be either. */
    private void settleOnlyTime() {
        if (start.exists()
                || choice.isGiven(LogColumn.END)
                || choice.isGiven(LogColumn.START)
                || HeaderWords.has(choice.column(end.place()).name(), HeaderWords.END)) {
            return;
        }
        boolean isStart = evidence.fitsBetterAsStart(end, duration);
        choice.warn(
                LogWarnings.GUESSED_COLUMN,
                "took " + choice.column(end.place()).quoted() + " for the " + (isStart ? "start" : "end")
                        + " of each step; if it is the "
                        + (isStart
                                ? "end, name it with " + LogColumn.END.option()
                                : "start, name it with " + LogColumn.START.option()));
        if (isStart) {
            start = end;
            end = TimeColumn.NONE;
        }
    }

    private boolean isPerCase(TimeColumn time) {
        boolean perCase = evidence.isPerCase(time::text);
        if (perCase) {
            choice.doubt();
        }
        return perCase;
    }

    private void ignorePerCase(TimeColumn time, LogColumn role) {
        SampledColumn column = choice.column(time.place());
        choice.leave(column, PER_CASE);
        choice.warn(
                LogWarnings.IGNORED_COLUMN,
                "ignored " + column.quoted() + ", since it is " + PER_CASE + "; to use it, name it with "
                        + role.option());
    }

    /** A flag such as "Completed" may still describe the case, and only a lost start needs a warning. */
    private void ignore(SampledColumn column, LogColumn role, String holds) {
        if (role != LogColumn.END
                && column.sample().chars().anyMatch(Character::isDigit)
                && column.counts().size() > 2) {
            choice.leave(column, "it holds " + holds);
            choice.warn(
                    LogWarnings.IGNORED_COLUMN,
                    "ignored " + column.quoted() + ", since it holds " + holds + ", such as "
                            + Suggestions.quoted(column.sample()));
        }
    }
}
