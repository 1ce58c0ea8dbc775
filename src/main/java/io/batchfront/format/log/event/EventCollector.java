package io.batchfront.format.log.event;

import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.format.LogWarnings;
import io.batchfront.format.log.column.LogColumn;
import io.batchfront.format.log.column.LogShape;
import io.batchfront.format.log.column.StepColumns;
import io.batchfront.format.log.table.Lines;
import io.batchfront.format.log.table.SkippedRows;
import io.batchfront.format.log.table.TableRow;
import io.batchfront.format.log.time.LogClock;
import io.batchfront.format.log.time.Timestamp;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.Warning;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns rows into the events of cases, within the limits. */
final class EventCollector implements Predicate<TableRow> {
    /** Each activity may bring about this many gateways, timers and flows. */
    private static final int NODES_PER_ACTIVITY = 20;

    /** An end that reads earlier than its start is on the next day, if that makes the step no longer than this. */
    private static final Duration LONGEST_NIGHT = Duration.ofHours(18);

    private static final Pattern ROUNDED_NUMBER = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");

    private final LogShape shape;
    private final LogClock clock;
    private final SkippedRows skipped;
    private final Limits limits;
    private final AttributeColumns attributes;
    private final HeapBudget heap;
    private final LogNames names;
    private final Map<String, LoggedCase> cases = new LinkedHashMap<>();
    private final Set<String> activities = new HashSet<>();
    private final SkippedRows oddEnablements = new SkippedRows();
    private final SkippedRows roundedCases = new SkippedRows();
    private long events;

    EventCollector(
            LogShape shape,
            AttributeColumns attributes,
            LogClock clock,
            SkippedRows skipped,
            Limits limits,
            HeapBudget heap) {
        this.shape = shape;
        this.heap = heap;
        names = new LogNames(heap);
        this.attributes = attributes;
        this.clock = clock;
        this.skipped = skipped;
        this.limits = limits;
    }

    /** In the order of the file. */
    List<LoggedCase> cases() {
        return new ArrayList<>(cases.values());
    }

    List<Warning> warnings() {
        return Stream.concat(
                        oddEnablements.describe().stream()
                                .map(rows -> LogWarnings.IGNORED_ENABLEMENTS.of("ignored the enablement of " + rows)),
                        roundedCases.describe().stream()
                                .map(rows -> LogWarnings.ROUNDED_CASE_IDS.of("cases may be merged in " + rows)))
                .toList();
    }

    @Override
    public boolean test(TableRow row) {
        String caseId = names.of(row.cell(shape.caseId()), LogColumn.CASE, row.line());
        LoggedCase loggedCase = null;
        long before = events + skipped.count();
        for (StepColumns step : shape.steps()) {
            // Where each step has its column, an empty one says that the case has not had that step.
            if (step.name().isEmpty() || !isUnset((step.end().exists() ? step.end() : step.start()).text(row))) {
                LogEvent event = event(row, caseId, step);
                loggedCase = event == null ? loggedCase : keep(caseId, event);
            }
        }
        if (loggedCase != null) {
            attributes.see(loggedCase, row, cases.size());
        }
        if (events + skipped.count() == before) {
            skipped.add(row.line(), "no time for any step", "");
        }
        if (events + skipped.count() > limits.events()) {
            throw new InputException(
                    List.of(Limits.exceeded(Lines.place(row.line()), "events", limits.events(), "events")));
        }
        return true;
    }

    private static boolean isUnset(String time) {
        return Timestamp.parseInAnyOrder(time) == null && LogClock.isMissing(time);
    }

    /** Null if it is left out. */
    private @Nullable LogEvent event(TableRow row, String caseId, StepColumns step) {
        String activity = names.of(
                step.name().isEmpty() ? row.cell(step.activity()) : step.name(), LogColumn.ACTIVITY, row.line());
        if (caseId.isEmpty() || activity.isEmpty()) {
            return skip(row, caseId.isEmpty() ? "no case" : "no activity", "");
        }
        String startText = step.start().text(row);
        String endText = step.end().text(row);
        Instant start = clock.read(startText);
        Instant end = clock.read(endText);
        if (end == null && !LogClock.isMissing(endText)) {
            return unreadable(row, "an end", endText);
        }
        if (start == null && !LogClock.isMissing(startText)) {
            return unreadable(row, "a start", startText);
        }
        Duration length = step.duration().read(row);
        String lengthText = row.cell(step.duration().place());
        if (length == null && !LogClock.isBlank(lengthText)) {
            return skip(row, "a duration that cannot be read", lengthText);
        }
        if (length != null && start != null && end == null) {
            end = start.plus(length);
        } else if (length != null && start == null && end != null) {
            start = end.minus(length);
        }
        if (end == null) {
            return LogClock.isBlank(endText)
                    ? skip(
                            row,
                            step.end().exists() ? "no end time" : start == null ? "no start time" : "no duration",
                            "")
                    : skip(row, "a placeholder for the end", endText);
        }
        if (start != null && end.isBefore(start) && step.end().sharesDateWith(step.start())) {
            Instant nextDay = end.plus(Duration.ofDays(1));
            end = nextDay.isAfter(start.plus(LONGEST_NIGHT)) ? end : nextDay;
        }
        return new LogEvent(
                row.line(),
                activity,
                names.of(row.cell(step.resource()), LogColumn.RESOURCE, row.line()),
                names.of(row.cell(step.lifecycle()), LogColumn.LIFECYCLE, row.line()),
                enablement(row, step),
                start == null ? LoggedInstance.UNKNOWN : start.toEpochMilli(),
                end.toEpochMilli(),
                (start == null ? end : start).get(ChronoField.NANO_OF_SECOND) % 1_000_000,
                attributes.hash(row));
    }

    private @Nullable LogEvent unreadable(TableRow row, String what, String text) {
        return skip(
                row,
                LogClock.needsZone(text)
                        ? "a zone's name that has several meanings (say which with --time-zone)"
                        : what + " that is no date and time",
                text);
    }

    private @Nullable LogEvent skip(TableRow row, String fault, String value) {
        skipped.add(row.line(), fault, value);
        return null;
    }

    private long enablement(TableRow row, StepColumns step) {
        String text = step.enabled().text(row);
        Instant enabled = clock.read(text);
        if (enabled == null && !LogClock.isMissing(text)) {
            oddEnablements.add(row.line(), "one that is no date and time", text);
        }
        return enabled == null ? LoggedInstance.UNKNOWN : enabled.toEpochMilli();
    }

    private LoggedCase keep(String caseId, LogEvent event) {
        int most = Math.max(1, limits.nodes() / NODES_PER_ACTIVITY);
        if (activities.add(event.activity()) && activities.size() > most) {
            throw new InputException(List.of(Limits.exceeded(
                    Lines.place(event.line()),
                    "nodes",
                    most,
                    "different activities (is the activity column the right one?)")));
        }
        if (caseId.indexOf('+') > 0 && ROUNDED_NUMBER.matcher(caseId).matches()) {
            roundedCases.add(event.line(), "a case id that a spreadsheet has rounded", caseId);
        }
        LoggedCase loggedCase = cases.get(caseId);
        if (loggedCase == null) {
            loggedCase = new LoggedCase(caseId, new ArrayList<>(2), attributes.noValues());
            cases.put(caseId, loggedCase);
            heap.readCase(loggedCase.values().length, event.line());
        }
        heap.readEvent(event.line());
        loggedCase.events().add(event);
        events++;
        return loggedCase;
    }
}
