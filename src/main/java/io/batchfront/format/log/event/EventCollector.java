package io.batchfront.format.log.event;

import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.format.LogWarnings;
import io.batchfront.format.log.LogRows;
import io.batchfront.format.log.column.LogColumn;
import io.batchfront.format.log.table.SkippedRows;
import io.batchfront.format.log.time.LogClock;
import io.batchfront.model.Activity;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.Warning;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns rows into events, within the limits. */
public final class EventCollector implements Consumer<LogRows.LogRow> {
    private static final int LONGEST_NAME = 1000;

    /** Each activity may bring about this many gateways, timers and flows. */
    private static final int NODES_PER_ACTIVITY = 20;

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFEFF\\uFFFE\\uFFFF]");
    private static final Pattern ROUNDED_NUMBER = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");

    private final LogClock clock;
    private final SkippedRows skipped;
    private final Limits limits;
    private final List<LogEvent> events = new ArrayList<>();
    private final Map<String, String> names = new HashMap<>();
    private final Set<String> activities = new HashSet<>();
    private final SkippedRows oddEnablements = new SkippedRows();
    private final SkippedRows roundedCases = new SkippedRows();
    private final HeapBudget heap = new HeapBudget();

    public EventCollector(LogClock clock, SkippedRows skipped, Limits limits) {
        this.clock = clock;
        this.skipped = skipped;
        this.limits = limits;
    }

    public List<LogEvent> events() {
        return events;
    }

    public List<Warning> warnings() {
        return Stream.concat(
                        oddEnablements.describe().stream()
                                .map(rows -> LogWarnings.IGNORED_ENABLEMENTS.of("ignored the enablement of " + rows)),
                        roundedCases.describe().stream()
                                .map(rows -> LogWarnings.ROUNDED_CASE_IDS.of("cases may be merged in " + rows)))
                .toList();
    }

    @Override
    public void accept(LogRows.LogRow row) {
        if (events.size() + skipped.count() >= limits.events()) {
            throw new InputException(
                    List.of(Limits.exceeded("line " + row.line(), "events", limits.events(), "events")));
        }
        long start = clock.read(row.cell(LogColumn.START));
        long end = clock.read(row.cell(LogColumn.END));
        String caseId = name(row, LogColumn.CASE);
        String activity = name(row, LogColumn.ACTIVITY);
        if (caseId.isEmpty() || activity.isEmpty()) {
            skipped.add(row.line(), caseId.isEmpty() ? "no case" : "no activity", "");
        } else if (LogClock.isBlank(row.cell(LogColumn.END))) {
            skipped.add(row.line(), "no end time", "");
        } else if (end == LoggedInstance.UNKNOWN) {
            skipped.add(row.line(), "an end that is no date and time", row.cell(LogColumn.END));
        } else if (start == LoggedInstance.UNKNOWN && !LogClock.isBlank(row.cell(LogColumn.START))) {
            skipped.add(row.line(), "a start that is no date and time", row.cell(LogColumn.START));
        } else if (start > end) {
            skipped.add(row.line(), "an end before the start", "");
        } else {
            keep(new LogEvent(
                    row.line(),
                    caseId,
                    activity,
                    name(row, LogColumn.RESOURCE),
                    name(row, LogColumn.LIFECYCLE),
                    enablement(row),
                    start,
                    end));
        }
    }

    private long enablement(LogRows.LogRow row) {
        String text = row.cell(LogColumn.ENABLED);
        long enabled = clock.read(text);
        if (enabled == LoggedInstance.UNKNOWN && !LogClock.isBlank(text)) {
            oddEnablements.add(row.line(), "one that is no date and time", text);
        }
        return enabled;
    }

    private void keep(LogEvent event) {
        int most = Math.max(1, limits.nodes() / NODES_PER_ACTIVITY);
        if (activities.add(event.activity()) && activities.size() > most) {
            throw new InputException(List.of(Limits.exceeded(
                    "line " + event.line(),
                    "nodes",
                    most,
                    "different activities (is the activity column the right one?)")));
        }
        if (event.caseId().indexOf('+') > 0
                && ROUNDED_NUMBER.matcher(event.caseId()).matches()) {
            roundedCases.add(event.line(), "a case id that a spreadsheet has rounded", event.caseId());
        }
        heap.readEvent(event.line());
        events.add(event);
    }

    /** Equal names share one string. */
    private String name(LogRows.LogRow row, LogColumn column) {
        return names.computeIfAbsent(row.cell(column), text -> {
            if (text.length() > LONGEST_NAME) {
                throw new InputException(
                        "line " + row.line(),
                        "expected at most " + LONGEST_NAME + " characters in the " + column.key()
                                + " column, but found " + text.length());
            }
            heap.readName(text, row.line());
            return Activity.tidy(UNPRINTABLE
                    .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                    .replaceAll(" "));
        });
    }
}
