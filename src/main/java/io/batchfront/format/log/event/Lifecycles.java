package io.batchfront.format.log.event;

import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.format.LogWarnings;
import io.batchfront.format.log.column.Transition;
import io.batchfront.format.log.table.SkippedRows;
import io.batchfront.model.Warning;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Pairs the events that open and close a piece of work into one event with a start and an end. */
final class Lifecycles {
    /** So many pieces of open work are searched for the same resource's. */
    private static final int MOST_OPEN = 100;

    private static final Comparator<LogEvent> BY_ACTIVITY =
            Comparator.comparing(LogEvent::activity).thenComparingLong(LogEvent::end);

    private final SkippedRows skipped;
    private final List<LogEvent> instances = new ArrayList<>();
    private final Map<String, Transition> steps = new HashMap<>();
    private int passed;
    private int interrupted;

    Lifecycles(SkippedRows skipped) {
        this.skipped = skipped;
    }

    /** Each case's events stay in the order of the file. A column that never says "complete" is no life cycle, and changes nothing. */
    void pair(List<LoggedCase> cases) {
        Map<String, Long> counts = new HashMap<>();
        cases.forEach(one -> one.events().forEach(event -> counts.merge(event.transition(), 1L, Long::sum)));
        if (Transition.areUsable(counts)) {
            cases.forEach(one -> pairOneCase(one.events()));
        }
    }

    private void pairOneCase(List<LogEvent> events) {
        events.sort(BY_ACTIVITY);
        int first = 0;
        for (int next = 1; next <= events.size(); next++) {
            if (next == events.size()
                    || !events.get(next).activity().equals(events.get(first).activity())) {
                pairOneActivity(events.subList(first, next));
                first = next;
            }
        }
        instances.sort(Comparator.comparingLong(LogEvent::line));
        events.clear();
        events.addAll(instances);
        instances.clear();
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (passed > 0) {
            warnings.add(LogWarnings.IGNORED_TRANSITIONS.of(String.format(
                    Locale.ROOT,
                    "ignored %,d life-cycle events that neither start nor end work, such as 'schedule'",
                    passed)));
        }
        if (interrupted > 0) {
            warnings.add(LogWarnings.INTERRUPTED_WORK.of(String.format(
                    Locale.ROOT,
                    "work was suspended or aborted %,d times; each stretch of work counts as an instance",
                    interrupted)));
        }
        return warnings;
    }

    /** At one instant, open work is closed before new work is opened, and then work of no length is closed. */
    private void pairOneActivity(List<LogEvent> events) {
        Deque<LogEvent> open = new ArrayDeque<>();
        List<LogEvent> opening = new ArrayList<>();
        List<LogEvent> closing = new ArrayList<>();
        for (int at = 0; at < events.size(); at++) {
            LogEvent event = events.get(at);
            Transition step = event.hasLength() ? null : step(event);
            if (step == null) {
                instances.add(event);
            } else if (step == Transition.OPENS) {
                opening.add(event);
            } else if (step == Transition.PASSES) {
                passed++;
            } else if (step == Transition.UNKNOWN) {
                skipped.add(event.line(), "an unknown life-cycle transition", event.transition());
            } else if (open.isEmpty()) {
                closing.add(event);
            } else {
                close(event, open);
            }
            if (at + 1 == events.size() || events.get(at + 1).end() > event.end()) {
                open.addAll(opening);
                closing.forEach(last -> close(last, open));
                opening.clear();
                closing.clear();
            }
        }
        open.forEach(event -> skipped.add(event.line(), "a start that is never completed", ""));
    }

    /** The same resource's open work goes first, else the oldest. */
    private void close(LogEvent event, Deque<LogEvent> open) {
        boolean completes = step(event) == Transition.COMPLETES;
        if (!open.isEmpty()) {
            LogEvent opening = open.stream()
                    .limit(MOST_OPEN)
                    .filter(one -> one.resource().equals(event.resource()))
                    .findFirst()
                    .orElse(open.element());
            open.remove(opening);
            instances.add(event.openedBy(opening));
            interrupted += completes ? 0 : 1;
        } else if (completes) {
            instances.add(event.withTimes(event.enabled(), LoggedInstance.UNKNOWN));
        } else {
            passed++;
        }
    }

    private Transition step(LogEvent event) {
        return steps.computeIfAbsent(event.transition(), Transition::of);
    }
}
