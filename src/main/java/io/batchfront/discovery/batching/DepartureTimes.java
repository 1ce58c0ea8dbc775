package io.batchfront.discovery.batching;

import io.batchfront.discovery.log.Sample;
import io.batchfront.model.calendar.Week;
import io.batchfront.policy.Condition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The times of day at which batches start on most days. */
final class DepartureTimes {
    private static final int MINUTES = Week.DAY / Week.MINUTE;
    /** To the minute, or give or take a quarter of an hour. */
    private static final int[] REACHES = {0, 15};

    private static final double[] SHARES_OF_DAYS = {0.7, 0.3};
    private static final int LEAST_DAYS = 3;
    /** So many times as many batches start at a departure as just before or after it. */
    private static final int PROMINENCE = 3;

    private static final int ROUNDED_TO = 5;

    private DepartureTimes() {}

    /** Timetables that may have released these batches, as minutes of the day. */
    static List<List<Integer>> of(List<ObservedBatch> batches) {
        long[] minutes = batches.stream()
                .mapToLong(batch -> Math.floorDiv(batch.first().start(), Week.MINUTE))
                .distinct()
                .toArray();
        long days = Arrays.stream(minutes)
                .map(minute -> Math.floorDiv(minute, MINUTES))
                .distinct()
                .count();
        int[] starts = new int[MINUTES];
        Arrays.stream(minutes).forEach(minute -> starts[Math.floorMod(minute, MINUTES)]++);
        Set<List<Integer>> timetables = new LinkedHashSet<>();
        for (int reach : REACHES) {
            int[] around = new int[MINUTES];
            for (long minute : minutes) {
                for (int off = -reach; off <= reach; off++) {
                    around[Math.floorMod(minute + off, MINUTES)]++;
                }
            }
            for (double share : SHARES_OF_DAYS) {
                timetables.add(peaks(starts, around, reach, Math.max(LEAST_DAYS, share * days)));
            }
        }
        return timetables.stream()
                .filter(times -> !times.isEmpty() && times.size() <= Condition.At.MOST)
                .toList();
    }

    /** @param around by minute: the starts within reach of it */
    private static List<Integer> peaks(int[] starts, int[] around, int reach, double least) {
        int width = 2 * reach + 1;

        List<Integer> centres = new ArrayList<>();
        IntStream.range(0, MINUTES)
                .filter(minute -> around[minute]
                        >= Math.max(
                                least,
                                PROMINENCE
                                        * Math.max(wrapped(around, minute - width), wrapped(around, minute + width))))
                .boxed()
                .sorted(Comparator.comparingInt(minute -> -around[minute]))
                .forEachOrdered(minute -> {
                    if (centres.stream()
                            .allMatch(other ->
                                    Math.abs(other - minute) >= width && Math.abs(other - minute) <= MINUTES - width)) {
                        centres.add(minute);
                    }
                });
        return centres.stream()
                .map(centre -> reach == 0 ? centre : usual(starts, centre, reach))
                .distinct()
                .sorted()
                .toList();
    }

    private static int usual(int[] starts, int centre, int reach) {
        Sample minutes = Sample.of(IntStream.rangeClosed(centre - reach, centre + reach)
                .flatMap(at -> IntStream.range(0, wrapped(starts, at)).map(start -> at))
                .asDoubleStream());
        return Math.floorMod(Math.round(minutes.median() / ROUNDED_TO) * ROUNDED_TO, MINUTES);
    }

    private static int wrapped(int[] byMinute, int minute) {
        return byMinute[Math.floorMod(minute, MINUTES)];
    }
}
