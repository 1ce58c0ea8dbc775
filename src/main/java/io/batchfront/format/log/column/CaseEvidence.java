package io.batchfront.format.log.column;

import io.batchfront.format.log.table.TableRow;
import io.batchfront.format.log.time.LogClock;
import io.batchfront.format.log.time.Timestamp;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the sampled cases show of a column: whether it describes their steps, or each case as a whole. */
record CaseEvidence(List<List<TableRow>> cases, int activity) {
    /** One case could have done its steps at once by chance. */
    private static final int ENOUGH = 2;

    /** Whether each case has one value for all its different steps. */
    boolean isPerCase(Function<TableRow, String> value) {
        int alike = 0;
        for (List<TableRow> rows : cases) {
            List<TableRow> filled = rows.stream()
                    .filter(row -> !LogClock.isBlank(value.apply(row)))
                    .toList();
            if (filled.stream().map(value).distinct().count() > 1) {
                return false;
            }
            alike += filled.stream().map(row -> row.cell(activity)).distinct().count() > 1 ? 1 : 0;
        }
        return alike >= ENOUGH;
    }

    /** Whether a good part of the steps that this column opens are completed too. The sample may end before the others are. */
    boolean completesWhatItOpens(int place) {
        List<Set<Transition>> opened = cases.stream()
                .flatMap(rows -> rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> row.cell(activity),
                                Collectors.mapping(row -> Transition.of(row.cell(place)), Collectors.toSet())))
                        .values()
                        .stream())
                .filter(step -> step.contains(Transition.OPENS))
                .toList();
        return 4
                        * opened.stream()
                                .filter(step -> step.contains(Transition.COMPLETES))
                                .count()
                > opened.size();
    }

    /** Whether steps that all began together could have run side by side: there are just two, or they end in varying order. */
    boolean mayBeParallel(TimeColumn end) {
        Set<List<String>> successions = new HashSet<>();
        for (List<TableRow> rows : cases) {
            List<TableRow> ordered = inOrder(rows, end);
            for (int at = 1; at < ordered.size(); at++) {
                successions.add(List.of(
                        ordered.get(at - 1).cell(activity), ordered.get(at).cell(activity)));
            }
        }
        return successions.size() <= 1
                || successions.stream()
                        .anyMatch(pair -> !pair.get(0).equals(pair.get(1))
                                && successions.contains(List.of(pair.get(1), pair.get(0))));
    }

    /** Whether fewer steps of a case overlap if the time is their start than if it is their end. */
    boolean fitsBetterAsStart(TimeColumn time, DurationColumn duration) {
        int votes = 0;
        for (List<TableRow> rows : cases) {
            List<TableRow> ordered = inOrder(rows, time);
            for (int at = 1; at < ordered.size(); at++) {
                Duration gap = Duration.between(roughly(ordered.get(at - 1), time), roughly(ordered.get(at), time));
                votes +=
                        exceeds(duration.read(ordered.get(at)), gap) - exceeds(duration.read(ordered.get(at - 1)), gap);
            }
        }
        return votes > 0;
    }

    private static int exceeds(@Nullable Duration length, Duration gap) {
        return length != null && length.compareTo(gap) > 0 ? 1 : 0;
    }

    private static List<TableRow> inOrder(List<TableRow> rows, TimeColumn time) {
        return rows.stream()
                .map(row -> Map.entry(roughly(row, time), row))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The order of day and month is not settled yet, but seldom matters within a case. */
    private static LocalDateTime roughly(TableRow row, TimeColumn column) {
        Timestamp time = Timestamp.parseInAnyOrder(column.text(row));
        return time == null ? LocalDateTime.MIN : time.local();
    }
}
