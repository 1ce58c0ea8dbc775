package io.batchfront.discovery.fit;

import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.log.Sample;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Finds the activities at which waits keep growing in a simulation, as they do not in the log. */
public final class Overloads {
    /** Under a steady overload, the later half of the cases waits three times as long as the earlier. */
    private static final double GROWTH = 1.8;
    /** A stable queue also has bad weeks, but none with this many times the log's wait and work. */
    private static final double FAR_LONGER = 2.5;

    private static final int ENOUGH = 50;

    /** Means, in milliseconds, over the earlier and the later half of an activity's instances. */
    private record Waits(double early, double late, double work) {
        boolean grow() {
            return late > GROWTH * early + FAR_LONGER * work;
        }
    }

    private final Map<Integer, Waits> real = new HashMap<>();

    public Overloads(Replay replay) {
        replay.byActivity()
                .forEach((activity, steps) -> real.put(
                        activity,
                        waits(
                                steps,
                                step -> step.start() - step.ready(),
                                step -> step.instance().elapsed())));
    }

    /** @param simulated one run */
    public List<Integer> in(EventLog simulated) {
        SortedMap<Integer, List<LoggedInstance>> byActivity = simulated
                .instances()
                .collect(Collectors.groupingBy(LoggedInstance::activity, TreeMap::new, Collectors.toList()));
        return byActivity.entrySet().stream()
                .filter(activity -> {
                    Waits model = waits(
                            activity.getValue(),
                            instance -> instance.start() - instance.enabled(),
                            LoggedInstance::elapsed);
                    Waits log = real.getOrDefault(activity.getKey(), model);
                    return activity.getValue().size() >= ENOUGH
                            && model.grow()
                            && !log.grow()
                            && model.late() > FAR_LONGER * (Math.max(log.early(), log.late()) + log.work());
                })
                .map(Map.Entry::getKey)
                .toList();
    }

    /** @param instances case by case */
    private static <T> Waits waits(List<T> instances, ToDoubleFunction<T> wait, ToDoubleFunction<T> work) {
        int half = instances.size() / 2;
        return new Waits(
                Sample.of(instances.subList(0, half), wait).mean(),
                Sample.of(instances.subList(half, instances.size()), wait).mean(),
                Sample.of(instances, work).median());
    }
}
