package io.batchfront.discovery.staff;

import static io.batchfront.discovery.calendar.OpenHours.GRANULE;
import static io.batchfront.discovery.calendar.OpenHours.PER_DAY;
import static io.batchfront.discovery.calendar.OpenHours.PER_WEEK;

import io.batchfront.discovery.calendar.OpenHours;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.Sample;
import io.batchfront.model.calendar.Week;
import io.batchfront.policy.Execution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Widens calendars to the hours on which a log is silent. Today's rules decide when work reaches a resource, so hours
 * without work are known to be closed only if work waited or paused in them, or if colleagues did it all.
 */
public final class UnseenHours {
    /** Where nobody is ever seen to close, the site is taken to stay open for this many half hours after its last work. */
    private static final int MARGIN = 2;
    /** A machine that never stops, and runs for this many half hours a week while no one else works, needs no one. */
    private static final int UNATTENDED = 2;
    /** A pause or a wait is proof. A rule may misplace one release, so that takes two. */
    private static final int PROOF = 2;

    /** Chance seldom gives this many of its turns to its colleagues. */
    private static final int MISSED_TURNS = 5;

    /** The hours of those who do less than this share of all work decide nothing. */
    private static final double NEGLIGIBLE = 0.005;

    private static final long NIGHT = 4L * Week.HOUR;
    private static final double EVEN_DURATIONS = 1.25;

    /** @param closed the half hours of the week in which it is known not to work */
    private record Performer(List<ReplayedInstance> steps, OpenHours seen, BitSet closed) {
        IntStream activities() {
            return steps.stream().mapToInt(ReplayedInstance::activity).distinct();
        }
    }

    private final ShiftPlan shifts;
    private final Map<Integer, Execution> batched;
    private final SortedMap<Integer, Performer> performers = new TreeMap<>();
    /** By activity and half hour of the day. */
    private final Map<Integer, int[]> starts;
    /** Half hours of the day. */
    private final BitSet closingTimes = new BitSet();
    /** The half hours of the week in which anyone but a machine works. */
    private final BitSet attended = new BitSet();

    private UnseenHours(
            ShiftPlan shifts, Replay replay, Map<Integer, Execution> batched, ToLongFunction<ReplayedInstance> due) {
        this.shifts = shifts;
        this.batched = batched;
        starts = starts(replay.steps());
        replay.steps().stream()
                .collect(Collectors.groupingBy(step -> shifts.performer(step.instance())))
                .forEach((who, steps) -> {
                    OpenHours seen = shifts.seenHoursOf(steps.get(0).instance());
                    performers.put(who, new Performer(steps, seen, closed(steps, seen, due)));
                });
        Map<Integer, BitSet> staffed = new HashMap<>();
        performers
                .values()
                .forEach(one -> one.activities()
                        .forEach(activity -> staffed.computeIfAbsent(activity, first -> new BitSet())
                                .or(one.seen().timesOfDay())));
        for (Performer one : performers.values()) {
            BitSet closings = closings(one);
            one.activities().forEach(activity -> closings.andNot(staffed.getOrDefault(activity, new BitSet())));
            closingTimes.or(closings);
            if (!isMachine(one)) {
                attended.or(one.seen().granules());
            }
        }
    }

    /**
     * @param batched the activities that may be batched today
     * @param due from when an instance waited for nothing but its resource
     */
    public static ShiftPlan widen(
            ShiftPlan seen, Replay replay, Map<Integer, Execution> batched, ToLongFunction<ReplayedInstance> due) {
        UnseenHours unseen = new UnseenHours(seen, replay, batched, due);
        Map<Integer, OpenHours> wider = new HashMap<>();
        unseen.performers.forEach((who, one) -> {
            if (one.steps().size() >= NEGLIGIBLE * replay.steps().size()
                    && (unseen.isMachine(one)
                            || seen.isRegular(one.steps().get(0).instance()))) {
                wider.put(who, new OpenHours(unseen.hours(one)));
            }
        });
        return seen.assuming(wider);
    }

    private BitSet closed(List<ReplayedInstance> steps, OpenHours seen, ToLongFunction<ReplayedInstance> due) {
        int[] change = new int[2 * PER_WEEK + 1];
        Sample elapsed = Sample.of(steps, step -> step.instance().elapsed());
        boolean even = elapsed.quantile(0.75) <= EVEN_DURATIONS * elapsed.median();
        long busyUntil = Long.MIN_VALUE;
        for (ReplayedInstance step : steps.stream()
                .sorted(Comparator.comparingLong(ReplayedInstance::start))
                .toList()) {
            Execution execution = batched.get(step.activity());
            mark(
                    change,
                    Math.min(step.start(), Math.max(busyUntil, due.applyAsLong(step))),
                    step.start(),
                    execution == null ? PROOF : 1);
            busyUntil = step.end();
            // A large batch may simply take longer.
            boolean clear = even
                    || execution != Execution.PARALLEL
                    || step.instance().elapsed() - seen.between(step.start(), step.end()) >= NIGHT;
            if (clear && shifts.wasPaused(step.instance())) {
                mark(change, step.start(), step.end(), PROOF);
            }
        }
        for (int granule = 1; granule < change.length; granule++) {
            change[granule] += change[granule - 1];
        }
        BitSet open = seen.granules();
        int[] onWorkingDays = new int[PER_DAY];
        IntUnaryOperator evidence = granule -> open.get(granule) ? 0 : change[granule] + change[PER_WEEK + granule];
        IntStream.range(0, PER_WEEK)
                .filter(granule -> worksOn(open, granule / PER_DAY))
                .forEach(granule -> onWorkingDays[granule % PER_DAY] += evidence.applyAsInt(granule));
        return where(
                PER_WEEK,
                granule -> !open.get(granule)
                        && Math.max(evidence.applyAsInt(granule), onWorkingDays[granule % PER_DAY]) >= PROOF);
    }

    private static void mark(int[] change, long from, long to, int weight) {
        long first = Math.floorDiv(from, GRANULE);
        int length = (int) Math.max(0, Math.min(PER_WEEK, Math.floorDiv(to, GRANULE) - first));
        change[Math.floorMod(first, PER_WEEK)] += weight;
        change[Math.floorMod(first, PER_WEEK) + length] -= weight;
    }

    /** The times of day at which it is known to stop for the night. */
    private static BitSet closings(Performer one) {
        BitSet closings = new BitSet();
        one.closed().stream()
                .filter(granule -> {
                    long time = (long) granule * GRANULE;
                    return one.seen().isOpen(time - 1) && one.seen().between(time, time + NIGHT) == 0;
                })
                .forEach(granule -> closings.set(granule % PER_DAY));
        return closings;
    }

    private BitSet hours(Performer one) {
        BitSet alone = one.seen().granules();
        alone.andNot(attended);
        // The half hour after the staff's last work may well be attended.
        attended.stream().forEach(granule -> alone.clear(after(granule)));
        if (isMachine(one) && one.closed().isEmpty() && !attended.isEmpty() && alone.cardinality() >= UNATTENDED) {
            return where(PER_WEEK, granule -> true);
        }
        BitSet site = shifts.anyWork().granules();
        BitSet ofColleagues = leftToColleagues(one);
        BitSet possible =
                where(PER_WEEK, granule -> !one.closed().get(granule) && !ofColleagues.get(granule % PER_DAY));
        BitSet seeds = one.seen().granules();
        if (one.activities().allMatch(batched::containsKey)) {
            BitSet usual = one.seen().timesOfDay();
            seeds.or(where(
                    PER_WEEK, granule -> site.get(granule) && possible.get(granule) && usual.get(granule % PER_DAY)));
        }
        possible.andNot(seeds);
        BitSet open = (BitSet) seeds.clone();
        seeds.stream().forEach(seed -> {
            for (int at = before(seed); possible.get(at) && site.get(at); at = before(at)) {
                open.set(at);
            }
            int beyond = 0;
            for (int at = after(seed); possible.get(at) && !closingTimes.get(at % PER_DAY); at = after(at)) {
                beyond += site.get(at) ? 0 : 1;
                if (beyond > MARGIN) {
                    break;
                }
                open.set(at);
            }
        });
        return open;
    }

    /** The times of day at which it would have had a share of the work, had it been there. */
    private BitSet leftToColleagues(Performer one) {
        double[] expected = new double[PER_DAY];
        starts(one.steps()).forEach((activity, own) -> {
            int[] all = starts.getOrDefault(activity, own);
            double mine = Arrays.stream(own).sum();
            double share = mine / Math.max(1, Arrays.stream(all).sum() - mine);
            Arrays.setAll(expected, granule -> expected[granule] + share * (all[granule] - own[granule]));
        });
        return where(PER_DAY, granule -> expected[granule] >= MISSED_TURNS);
    }

    private boolean isMachine(Performer one) {
        return one.steps().stream().allMatch(step -> batched.get(step.activity()) == Execution.PARALLEL);
    }

    /** A batch counts once. */
    private static Map<Integer, int[]> starts(List<ReplayedInstance> steps) {
        record Turn(int activity, int resource, long start) {}
        Map<Integer, int[]> counts = new TreeMap<>();
        steps.stream()
                .map(step -> new Turn(step.activity(), step.instance().resource(), step.start()))
                .distinct()
                .forEach(turn -> counts.computeIfAbsent(turn.activity(), first -> new int[PER_DAY])[
                        Math.floorMod(turn.start(), Week.DAY) / GRANULE]++);
        return counts;
    }

    private static boolean worksOn(BitSet open, int day) {
        int next = open.nextSetBit(day * PER_DAY);
        return next >= 0 && next < (day + 1) * PER_DAY;
    }

    private static int before(int granule) {
        return Math.floorMod(granule - 1, PER_WEEK);
    }

    private static int after(int granule) {
        return (granule + 1) % PER_WEEK;
    }

    private static BitSet where(int size, IntPredicate holds) {
        BitSet set = new BitSet();
        IntStream.range(0, size).filter(holds).forEach(set::set);
        return set;
    }
}
