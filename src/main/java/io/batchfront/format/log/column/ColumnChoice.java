package io.batchfront.format.log.column;

import io.batchfront.format.LogWarnings;
import io.batchfront.format.Suggestions;
import io.batchfront.format.log.table.LogTable;
import io.batchfront.format.log.table.TableRow;
import io.batchfront.model.InputError;
import io.batchfront.model.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The columns of a table while their meanings are being told: which are taken, and what there is to say. */
final class ColumnChoice {
    /** What a user gives to say that the log has no such column. */
    private static final String NONE = "none";

    private final LogTable table;
    private final RowSample sample;
    private final ColumnNames names;
    private final List<SampledColumn> columns = new ArrayList<>();
    private final List<ColumnUse> uses = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<InputError> problems = new ArrayList<>();
    private boolean doubts;

    ColumnChoice(LogTable table, RowSample sample, ColumnNames names) {
        this.table = table;
        this.sample = sample;
        this.names = names;
        for (String name : table.header()) {
            ColumnNames.Match match = names.match(name);
            boolean standard = match != null && table.standardColumns().contains(name);
            SampledColumn column = SampledColumn.of(
                    columns.size(),
                    name.strip(),
                    match != null && standard ? new ColumnNames.Match(match.column(), 0) : match,
                    sample);
            columns.add(column);
            uses.add(new ColumnUse(column.name(), column.sample(), ColumnUse.UNUSED, ""));
        }
    }

    RowSample sample() {
        return sample;
    }

    SampledColumn column(int place) {
        return columns.get(place);
    }

    List<SampledColumn> all() {
        return columns;
    }

    /** Those that nothing has been said of, and that the user has not named. */
    List<SampledColumn> open() {
        return columns.stream()
                .filter(column -> uses.get(column.place()).isOpen()
                        && (column.match() == null || !isGiven(column.match().column())))
                .toList();
    }

    boolean isGiven(LogColumn role) {
        return names.given(role) != null;
    }

    /** The column that the user names, or the two of {@code DATE+TIME}. A name that the table lacks is a problem. */
    List<SampledColumn> given(LogColumn role, boolean mayBeTwo) {
        String name = Objects.requireNonNull(names.given(role));
        List<SampledColumn> found = called(name, role).stream().toList();
        List<String> parts = List.of(name.split("\\+", -1));
        if (found.isEmpty() && mayBeTwo && parts.size() == 2) {
            found = parts.stream().flatMap(part -> called(part, role).stream()).toList();
            found = found.size() == 2 ? found : List.of();
        }
        if (found.isEmpty() && (!name.equalsIgnoreCase(NONE) || role == LogColumn.CASE)) {
            problem("expected the " + role.key() + " column " + Suggestions.quoted(name) + ", but found " + listed()
                    + Suggestions.hint(name, table.header()));
        }
        return found;
    }

    /** In XES a trace's key goes first for the case, and an event's for all else. */
    private Optional<SampledColumn> called(String name, LogColumn role) {
        List<String> spellings = role == LogColumn.CASE && table.hasGrowingHeader()
                ? List.of("case:" + name, name)
                : List.of(name, "case:" + name);
        return Stream.concat(
                        spellings.stream()
                                .flatMap(spelling -> columns.stream()
                                        .filter(column -> column.name().equals(spelling.strip()))),
                        spellings.stream()
                                .flatMap(spelling -> columns.stream()
                                        .filter(column -> ColumnNames.folded(column.name())
                                                .equals(ColumnNames.folded(spelling)))))
                .findFirst();
    }

    /** The open columns that have one of its usual names: the most telling first, and empty ones last. */
    List<SampledColumn> usual(LogColumn role) {
        return open().stream()
                .filter(column -> column.match() != null
                        && column.isCalled(role)
                        && !column.match().isOnlyLikely())
                .sorted(Comparator.comparing((SampledColumn column) -> isEmpty(column))
                        .thenComparingInt(SampledColumn::rank))
                .toList();
    }

    /** A name such as NA is a value, though a time such as NA is not. */
    private boolean isEmpty(SampledColumn column) {
        return column.values().isEmpty()
                && sample.rows().stream()
                        .allMatch(row -> row.cell(column.place()).isEmpty());
    }

    /** Takes the column that the user names or that has the most usual name, and returns its place. */
    int takeNamed(LogColumn role) {
        Optional<SampledColumn> named =
                (isGiven(role) ? given(role, false) : usual(role)).stream().findFirst();
        named.ifPresent(column -> checkSingle(column, role));
        return named.map(column -> take(column, role, "")).orElse(TableRow.NO_COLUMN);
    }

    /** Likewise, or else the only column whose name is likely to mean this. */
    int takeNamedOrLikely(LogColumn role) {
        int named = takeNamed(role);
        if (named != TableRow.NO_COLUMN || isGiven(role)) {
            return named;
        }
        List<SampledColumn> likely = open().stream()
                .filter(column -> column.isCalled(role) && !column.holdsDates() && !isEmpty(column))
                .toList();
        if (likely.size() != 1) {
            return TableRow.NO_COLUMN;
        }
        guessed(likely.get(0), role, "its name");
        return take(likely.get(0), role, "");
    }

    void checkSingle(SampledColumn chosen, LogColumn role) {
        if (!isGiven(role)
                && chosen.isCalled(role)
                && usual(role).stream()
                        .anyMatch(other -> other.place() != chosen.place() && other.rank() == chosen.rank())) {
            problem("expected one " + role.key() + " column, but found two called " + chosen.quoted()
                    + "; rename one, or give the exact name with " + role.option());
        }
    }

    int take(SampledColumn column, LogColumn role, String note) {
        uses.set(column.place(), uses.get(column.place()).as(role.key(), note));
        return column.place();
    }

    /** A date that serves a start and an end is listed with the first. */
    TimeColumn take(TimeColumn time, LogColumn role, String ofStep) {
        boolean two = time.datePlace() != TableRow.NO_COLUMN;
        if (time.exists()) {
            take(column(time.place()), role, ((two ? "the time of day " : "") + ofStep).strip());
        }
        if (two && uses.get(time.datePlace()).role().equals(ColumnUse.UNUSED)) {
            take(column(time.datePlace()), role, ("the date " + ofStep).strip());
        }
        return time;
    }

    void leave(SampledColumn column, String why) {
        if (uses.get(column.place()).isOpen()) {
            uses.set(column.place(), uses.get(column.place()).as(ColumnUse.UNUSED, why));
        }
    }

    void guessed(SampledColumn column, LogColumn role, String by) {
        warn(
                LogWarnings.GUESSED_COLUMN,
                "took " + column.quoted() + " for the " + role.key() + " column, by " + by
                        + "; if it is not, name the right one with " + role.option());
    }

    void warn(Warning.Kind kind, String text) {
        warnings.add(kind.of(text));
    }

    void problem(String cause) {
        problems.add(new InputError(table.headerPlace(), cause));
    }

    /** Notes that a decision rests on what stays the same within the sample's cases. */
    void doubt() {
        doubts = true;
    }

    boolean hasDoubts() {
        return doubts;
    }

    boolean hasProblems() {
        return !problems.isEmpty();
    }

    String listed() {
        return ColumnUse.listed(uses);
    }

    LogShape shape(int caseId, List<StepColumns> steps) {
        return new LogShape(
                caseId,
                steps,
                List.copyOf(uses),
                List.copyOf(warnings),
                problems.stream().distinct().toList());
    }
}
