package io.batchfront.simulation;

import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Rule;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A slow second simulator, written from the rules in {@code docs/batching.md} and not from the engine. It looks at every
 * tick of ten minutes and keeps everything in lists. Cases pass the activities in a row, and durations are fixed.
 */
final class PlainSimulator {
    static final int TICK = 10;
    private static final int DAY = 24 * 60;

    /** All times are minutes since a Monday's midnight. */
    record Visitor(int arrival, String group, boolean urgent) {}

    record Station(int work, List<Integer> staff, BatchOptions options, Rule rule) {}

    record Booking(int caseId, int activity, int resource, int enabled, int start, int end, int batch) {}

    private record Waiter(int caseId, int enabled, int order) {}

    private final List<Visitor> cases;
    private final List<Station> stations;
    private final List<WeeklyCalendar> calendars;
    private final boolean earliestStart;
    private final List<List<Waiter>> waiting = new ArrayList<>();
    private final List<Booking> log = new ArrayList<>();
    private final int[] freeAt;
    private final int[] lastBooked;
    private int order;
    private int batches;
    private int lastEvent;

    PlainSimulator(List<Visitor> cases, List<Station> stations, List<WeeklyCalendar> calendars, boolean earliestStart) {
        this.cases = cases;
        this.stations = stations;
        this.calendars = calendars;
        this.earliestStart = earliestStart;
        stations.forEach(station -> waiting.add(new ArrayList<>()));
        freeAt = IntStream.range(0, calendars.size())
                .map(resource -> opening(resource, 0))
                .toArray();
        lastBooked = new int[calendars.size()];
    }

    List<Booking> run() {
        for (int now = 0; log.size() < cases.size() * stations.size(); now += TICK) {
            tick(now);
            // Every wait in the tests is under a day, and all else repeats weekly.
            if (now > Math.max(lastScheduled(), lastEvent) + 9 * DAY) {
                now = lastEvent;
                for (int activity = 0; activity < stations.size(); activity++) {
                    for (List<Waiter> pool : pools(activity)) {
                        releaseWhole(activity, pool, now);
                    }
                }
            }
        }
        return log;
    }

    private int lastScheduled() {
        return Math.max(
                cases.get(cases.size() - 1).arrival, Arrays.stream(freeAt).max().orElseThrow());
    }

    private void tick(int now) {
        log.stream()
                .filter(booking -> booking.end == now)
                .sorted(Comparator.comparingInt(Booking::caseId))
                .toList()
                .forEach(done -> enable(done.caseId, done.activity + 1, now));
        IntStream.range(0, cases.size())
                .filter(id -> cases.get(id).arrival == now)
                .forEach(id -> enable(id, 0, now));
        for (int activity = 0; activity < stations.size(); activity++) {
            boolean released = true;
            while (released) {
                released = releaseOnce(activity, now);
            }
        }
    }

    private void enable(int caseId, int activity, int now) {
        lastEvent = now;
        if (activity < stations.size()) {
            Waiter waiter = new Waiter(caseId, now, order++);
            waiting.get(activity).add(waiter);
            if (stations.get(activity).rule.isNone()) {
                releaseWhole(activity, List.of(waiter), now);
            }
        }
    }

    /** The one whose oldest member joined first comes first. */
    private Collection<List<Waiter>> pools(int activity) {
        boolean grouped = !stations.get(activity).options.groupBy().isEmpty();
        return waiting.get(activity).stream()
                .collect(Collectors.groupingBy(
                        waiter -> grouped ? cases.get(waiter.caseId).group : "",
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private boolean releaseOnce(int activity, int now) {
        Station station = stations.get(activity);
        List<Integer> free = station.staff.stream()
                .filter(resource -> freeAt[resource] <= now && isOpen(resource, now))
                .toList();
        for (List<Waiter> pool : pools(activity)) {
            List<ConditionGroup> holding = station.rule.groups().stream()
                    .filter(group -> holds(group, pool, !free.isEmpty(), now))
                    .toList();
            if (holding.stream().anyMatch(group -> !group.needsFreeResource())) {
                releaseWhole(activity, pool, now);
                return true;
            }
            if (!holding.isEmpty()) {
                book(activity, inOrder(pool).subList(0, Math.min(pool.size(), station.options.maxSize())), free, now);
                return true;
            }
        }
        return false;
    }

    private boolean holds(ConditionGroup group, List<Waiter> pool, boolean free, int now) {
        Duration urgency = group.sinceUrgent();
        return pool.size() >= group.minSize()
                && now - pool.get(0).enabled >= group.sinceFirst().toMinutes()
                && now - pool.get(pool.size() - 1).enabled >= group.sinceLast().toMinutes()
                && group.hourList().contains(now % DAY / 60)
                && group.dayList().contains(DayOfWeek.of(now / DAY % 7 + 1))
                && (free || !group.needsFreeResource())
                && (group.departures().isEmpty() || group.departures().contains(now % DAY))
                && (urgency == null
                        || pool.stream()
                                .anyMatch(waiter -> cases.get(waiter.caseId).urgent
                                        && now - waiter.enabled >= urgency.toMinutes()));
    }

    private List<Waiter> inOrder(List<Waiter> pool) {
        return pool.stream()
                .sorted(Comparator.comparing((Waiter waiter) -> !cases.get(waiter.caseId).urgent)
                        .thenComparingInt(Waiter::order))
                .toList();
    }

    private void releaseWhole(int activity, List<Waiter> pool, int now) {
        Station station = stations.get(activity);
        int maxSize = station.options.maxSize();
        for (int from = 0; from < pool.size(); from += maxSize) {
            book(activity, inOrder(pool).subList(from, Math.min(pool.size(), from + maxSize)), station.staff, now);
        }
    }

    private void book(int activity, List<Waiter> members, List<Integer> candidates, int now) {
        Station station = stations.get(activity);
        int resource = candidates.stream()
                .min(Comparator.comparingInt(
                                (Integer one) -> earliestStart ? opening(one, Math.max(now, freeAt[one])) : 0)
                        .thenComparingInt(one -> freeAt[one])
                        .thenComparingInt(one -> lastBooked[one]))
                .orElseThrow();
        boolean pauses = station.options.interruptible();
        int start = opening(resource, Math.max(now, freeAt[resource]));
        int end = after(resource, start, (int) station.options.setupTime().toMinutes() + station.work, pauses);
        batches++;
        for (Waiter member : members) {
            if (!member.equals(members.get(0)) && station.options.execution() == Execution.SEQUENTIAL) {
                start = pauses ? opening(resource, end) : end;
                end = after(resource, start, station.work, pauses);
            }
            log.add(new Booking(member.caseId, activity, resource, member.enabled, start, end, batches));
        }
        freeAt[resource] =
                after(resource, end, (int) station.options.teardownTime().toMinutes(), pauses);
        lastBooked[resource] = batches;
        waiting.get(activity).removeAll(members);
    }

    private int after(int resource, int from, int work, boolean pauses) {
        int time = from;
        for (int left = work; left > 0; time += TICK) {
            left -= !pauses || isOpen(resource, time) ? TICK : 0;
        }
        return time;
    }

    private int opening(int resource, int from) {
        int time = from;
        while (!isOpen(resource, time)) {
            time += TICK;
        }
        return time;
    }

    private boolean isOpen(int resource, int time) {
        long offset = (long) (time % (7 * DAY)) * Week.MINUTE;
        return calendars.get(resource).periods().stream()
                .anyMatch(period -> period.begin() <= offset && offset < period.end());
    }
}
