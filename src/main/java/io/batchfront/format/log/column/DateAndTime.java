package io.batchfront.format.log.column;

import io.batchfront.format.log.table.TableRow;
import io.batchfront.format.log.time.ClockTimes;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the other half of a time whose date and time of day have a column each. */
final class DateAndTime {
    private final ColumnChoice choice;

    DateAndTime(ColumnChoice choice) {
        this.choice = choice;
    }

    /** The two columns that a user names, in either order. */
    static TimeColumn joined(SampledColumn first, SampledColumn second) {
        boolean swapped = second.holdsDates() && !first.holdsDates();
        return joined(swapped ? second : first, swapped ? first : second, true);
    }

    private static TimeColumn joined(SampledColumn date, SampledColumn clock, boolean expected) {
        return new TimeColumn(
                clock.place(),
                date.place(),
                Objects.requireNonNullElse(clock.notation(expected), ClockTimes.Notation.CLOCK));
    }

    /**
     * The time that this column holds or is a half of; empty if it is neither.
     *
     * @param start lends its date to an end that has none
     */
    Optional<TimeColumn> of(SampledColumn column, TimeColumn start) {
        boolean empty = column.content() == SampledColumn.Content.EMPTY;
        if (empty || column.notation(true) != null) {
            Optional<TimeColumn> time = dateOf(column, start).map(date -> joined(date, column, true));
            if (time.isPresent() || !(empty || column.hasTimes())) {
                return time;
            }
        }
        if (!empty && !column.hasTimes()) {
            return Optional.empty();
        }
        return Optional.of(
                isDate(column)
                        ? clockOf(column)
                                .map(clock -> joined(column, clock, true))
                                .orElse(TimeColumn.at(column.place()))
                        : TimeColumn.at(column.place()));
    }

    private Optional<SampledColumn> dateOf(SampledColumn clock, TimeColumn start) {
        Optional<SampledColumn> sibling = siblings(clock)
                .filter(other -> other.hasTimes() && other.content() != SampledColumn.Content.TIME_OF_DAY)
                .findFirst();
        if (sibling.isPresent() || clock.content() == SampledColumn.Content.EMPTY) {
            return sibling;
        }
        List<SampledColumn> dates = choice.open().stream()
                .filter(other -> isDate(other)
                        && !HeaderWords.has(other.name(), HeaderWords.NO_WORK)
                        && (other.holdsDates() || HeaderWords.stem(other.name()).isEmpty()))
                .toList();
        return dates.stream()
                .filter(date -> date.place() == clock.place() - 1)
                .findFirst()
                .or(() -> start.exists()
                        ? Optional.of(choice.column(
                                start.datePlace() == TableRow.NO_COLUMN ? start.place() : start.datePlace()))
                        : Optional.empty())
                .or(() -> dates.stream()
                        .filter(date -> dates.size() == 1
                                || HeaderWords.stem(date.name()).isEmpty())
                        .findFirst());
    }

    private Optional<SampledColumn> clockOf(SampledColumn date) {
        return siblings(date)
                .filter(other -> other.notation(HeaderWords.saysTimeOfDay(other.name())) != null)
                .findFirst()
                .or(() -> choice.open().stream()
                        .filter(other -> other.place() == date.place() + 1
                                && (other.match() == null
                                        || HeaderWords.stem(other.name()).isEmpty())
                                && !HeaderWords.has(other.name(), HeaderWords.START)
                                && !HeaderWords.has(other.name(), HeaderWords.END)
                                && other.notation(false) != null)
                        .findFirst());
    }

    /** Of those with the same stem, the nearest. */
    private Stream<SampledColumn> siblings(SampledColumn column) {
        String stem = HeaderWords.stem(column.name());
        return choice.all().stream()
                .filter(other -> other.place() != column.place()
                        && HeaderWords.stem(other.name()).equals(stem))
                .sorted(Comparator.comparingInt(other -> Math.abs(other.place() - column.place())));
    }

    /** Also whole numbers, which may count days. */
    private static boolean isDate(SampledColumn column) {
        return column.content() == SampledColumn.Content.DATE
                || (column.hasTimes() && column.sample().matches("\\d{5}"));
    }
}
