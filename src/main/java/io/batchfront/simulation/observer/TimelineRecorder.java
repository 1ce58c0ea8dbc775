package io.batchfront.simulation.observer;

import io.batchfront.model.calendar.Week;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.RunProfile;
import io.batchfront.simulation.engine.Batch;
import io.batchfront.simulation.engine.Instance;
import io.batchfront.simulation.engine.Observer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Notes when instances came and batches started, in bounded memory, and cuts a week out of it afterwards. */
final class TimelineRecorder implements Observer {

    private static final int MOST_INSTANCES = 500_000;
    private static final int MOST_WARM_UP_BATCHES = 5_000;
    private static final int INTERVAL = RunProfile.INTERVAL_SECONDS * 1000;

    @SuppressWarnings("ArrayRecordComponent")
    private record Started(int activity, long at, long[] enabled) {}

    private final Set<Integer> activities;
    private final Deque<Started> batches = new ArrayDeque<>();
    private int instances;
    private boolean measuring;
    private long from;
    private long to = Long.MAX_VALUE;

    TimelineRecorder(Policy policy) {
        activities = IntStream.range(0, policy.rules().size())
                .filter(activity -> !policy.rule(activity).isNone())
                .limit(RunProfile.MOST_ACTIVITIES)
                .boxed()
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public void booked(Batch batch) {
        measuring = true;
        bookedUnmeasured(batch);
    }

    @Override
    public void bookedUnmeasured(Batch batch) {
        if (!activities.contains(batch.first().activity)) {
            return;
        }
        if (measuring && instances > MOST_INSTANCES) {
            to = Math.min(to, batch.firstEnabled);
            return;
        }
        long[] enabled = new long[batch.size];
        int index = 0;
        for (Instance member = batch.first(); member != null; member = batch.after(member)) {
            enabled[index++] = member.enabled;
        }
        batches.add(new Started(batch.first().activity, batch.first().start, enabled));
        instances += batch.size;
        while (!measuring && (batches.size() > MOST_WARM_UP_BATCHES || instances > MOST_INSTANCES / 2)) {
            instances -= batches.remove().enabled().length;
        }
    }

    @Override
    public void runEnded(long beginning, long end) {
        from = beginning;
        to = Math.max(from, Math.min(to, end));
    }

    /** It ends early where one activity has more batches than a chart could show. */
    RunProfile.Timeline timeline() {
        long begin = from - from % INTERVAL + (to - from) / Week.LENGTH / 2 * Week.LENGTH;
        Map<Integer, List<Started>> byActivity = batches.stream()
                .filter(batch -> batch.at() >= begin)
                .sorted(Comparator.comparingLong(Started::at))
                .collect(Collectors.groupingBy(Started::activity));
        long end = byActivity.values().stream()
                .filter(own -> own.size() > RunProfile.MOST_BATCHES)
                .mapToLong(own -> own.get(RunProfile.MOST_BATCHES).at())
                .reduce(Math.min(to, begin + Week.LENGTH), Math::min);
        long monday = begin - begin % Week.LENGTH;
        return new RunProfile.Timeline(
                seconds(begin - monday),
                activities.stream()
                        .map(activity -> {
                            List<Started> own = byActivity.getOrDefault(activity, List.of());
                            return new RunProfile.ActivityTimeline(
                                    activity,
                                    waiting(own, begin, end),
                                    own.stream()
                                            .takeWhile(batch -> batch.at() < end)
                                            .map(batch -> new RunProfile.BatchStart(
                                                    seconds(batch.at() - monday), batch.enabled().length))
                                            .toList());
                        })
                        .toList());
    }

    /** Those that come at the instant of their batch's start count too, so that a peak is as high as its batch. */
    private static List<Integer> waiting(List<Started> batches, long begin, long end) {
        long[] arrivals = batches.stream()
                .flatMapToLong(batch -> Arrays.stream(batch.enabled()))
                .sorted()
                .toArray();
        List<Integer> peaks = new ArrayList<>();
        int arrived = (int) Arrays.stream(arrivals).filter(time -> time < begin).count();
        int started = 0;
        int left = 0;
        for (long until = begin + INTERVAL; until - INTERVAL < end; until += INTERVAL) {
            int peak = arrived - left;
            while (true) {
                long arrival = arrived < arrivals.length ? arrivals[arrived] : Long.MAX_VALUE;
                long start = started < batches.size() ? batches.get(started).at() : Long.MAX_VALUE;
                if (Math.min(arrival, start) >= until) {
                    break;
                }
                if (arrival <= start) {
                    peak = Math.max(peak, ++arrived - left);
                } else {
                    left += batches.get(started++).enabled().length;
                }
            }
            peaks.add(peak);
        }
        return peaks;
    }

    private static int seconds(long millis) {
        return (int) (millis / 1000);
    }
}
