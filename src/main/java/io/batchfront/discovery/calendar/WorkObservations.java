package io.batchfront.discovery.calendar;

import static io.batchfront.discovery.calendar.OpenHours.GRANULE;
import static io.batchfront.discovery.calendar.OpenHours.PER_DAY;
import static io.batchfront.discovery.calendar.OpenHours.PER_WEEK;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The times at which someone was seen at work, and the calendar that they suggest. All working days share one daily
 * pattern, unless there is evidence against it: a log shows when people worked, not all the hours when they could have.
 */
public final class WorkObservations {
    /** Days and hours with less than this share of the usual activity are overtime. */
    private static final double STRAY = 0.08;

    /** A quiet stretch is time off if this many sightings were to be expected in it. */
    private static final int CONVINCING = 10;

    /** So many breaks in a day are the rhythm of the work, not of the worker. */
    private static final int TOO_MANY_BREAKS = 4;

    private static final int SHORT_BREAK = 4;
    private static final int SPARSE = 4;
    private static final int SATURDAY = 5;

    private final Set<Long> granules = new HashSet<>();
    private final BitSet workedThrough = new BitSet();
    private final BitSet logged = new BitSet();

    /** Between these times the log was kept. */
    public WorkObservations(long from, long to) {
        long first = Math.floorDiv(from, GRANULE);
        for (long granule = first; granule <= Math.min(Math.floorDiv(to, GRANULE), first + PER_WEEK); granule++) {
            logged.set(Math.floorMod(granule, PER_WEEK));
        }
    }

    /** At work throughout, both ends included. */
    public void add(long from, long to) {
        for (long granule = Math.floorDiv(from, GRANULE); granule <= Math.floorDiv(to, GRANULE); granule++) {
            granules.add(granule);
            workedThrough.set(Math.floorMod(granule, PER_DAY));
        }
    }

    /** At one end of work that was interrupted, and that went on for some time beyond what is seen. */
    public void addEdge(long time) {
        granules.add(Math.floorDiv(time, GRANULE));
    }

    /** The number of dates with a sighting. */
    public long dates() {
        return granules.stream()
                .map(granule -> Math.floorDiv(granule, PER_DAY))
                .distinct()
                .count();
    }

    /** There must have been a sighting. */
    public OpenHours hours() {
        int[][] seen = new int[7][PER_DAY];
        granules.forEach(
                granule -> seen[Math.floorMod(granule, PER_WEEK) / PER_DAY][Math.floorMod(granule, PER_DAY)]++);
        int[] days = workingDays(seen);
        int[] total = new int[PER_DAY];
        double[] expected = new double[PER_DAY];
        for (int granule = 0; granule < PER_DAY; granule++) {
            int most = 0;
            for (int day : days) {
                total[granule] += seen[day][granule];
                most = Math.max(most, seen[day][granule]);
            }
            // One day's regular late shift is evidence against the others, but a stray sighting or two is not.
            expected[granule] = Math.max((double) total[granule] / days.length, most - 2);
        }
        BitSet usual = usualHours(total);
        BitSet open = new BitSet();
        for (int day : days) {
            hoursOn(day, usual, seen[day], expected).stream().forEach(granule -> open.set(day * PER_DAY + granule));
        }
        return new OpenHours(open);
    }

    /** Of days that a short log does not cover, weekdays count, and the weekend if any of it was worked. */
    private int[] workingDays(int[][] seen) {
        int[] totals =
                Arrays.stream(seen).mapToInt(day -> Arrays.stream(day).sum()).toArray();
        int busiest = Arrays.stream(totals).max().orElseThrow();
        boolean weekends = totals[SATURDAY] + totals[SATURDAY + 1] > STRAY * busiest;
        return IntStream.range(0, 7)
                .filter(day -> totals[day] > STRAY * busiest
                        || (logged.nextClearBit(day * PER_DAY) < (day + 1) * PER_DAY && (day < SATURDAY || weekends)))
                .toArray();
    }

    private BitSet usualHours(int[] total) {
        int typical = countAt(0.5, total);
        double stray = Math.min(STRAY * typical, countAt(STRAY, total) - 1);
        BitSet usual = new BitSet();
        for (int granule = 0; granule < PER_DAY; granule++) {
            if (total[granule] > stray) {
                usual.set(granule);
                if (typical < SPARSE || !workedThrough.get(granule)) {
                    // The other half of its hour.
                    usual.set(granule ^ 1);
                }
            }
        }
        int[] lastBeforeBreak = usual.stream()
                .filter(granule -> !usual.get((granule + 1) % PER_DAY))
                .toArray();
        for (int last : lastBeforeBreak) {
            int next = usual.nextSetBit(last + 1);
            int length = (next < 0 ? usual.nextSetBit(0) + PER_DAY : next) - last - 1;
            int within = IntStream.rangeClosed(last + 1, last + length)
                    .map(granule -> total[granule % PER_DAY])
                    .sum();
            boolean mereDip = 3 * within >= length * Math.min(total[last], total[(last + length + 1) % PER_DAY]);
            boolean rhythm = lastBeforeBreak.length >= TOO_MANY_BREAKS;
            if (length * typical < CONVINCING || (length <= SHORT_BREAK && (mereDip || rhythm))) {
                IntStream.rangeClosed(last + 1, last + length).forEach(granule -> usual.set(granule % PER_DAY));
            }
        }
        return usual;
    }

    /** The count below which granules hold no more than this share of all sightings. */
    private static int countAt(double share, int[] total) {
        int[] sorted = Arrays.stream(total).sorted().toArray();
        int at = 0;
        for (int left = (int) (share * Arrays.stream(total).sum()); left >= sorted[at]; at++) {
            left -= sorted[at];
        }
        return sorted[at];
    }

    private BitSet hoursOn(int day, BitSet usual, int[] seen, double[] expected) {
        BitSet open = (BitSet) usual.clone();
        int quietFrom = 0;
        double missed = 0;
        for (int granule = 0; granule <= PER_DAY; granule++) {
            if (usual.get(granule)
                    && logged.get(day * PER_DAY + granule)
                    && seen[granule] <= STRAY * expected[granule]) {
                missed += expected[granule];
            } else {
                if (missed >= CONVINCING) {
                    open.clear(quietFrom, granule);
                }
                quietFrom = granule + 1;
                missed = 0;
            }
        }
        return open;
    }
}
