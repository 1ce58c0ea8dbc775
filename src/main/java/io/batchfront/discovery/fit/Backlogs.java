package io.batchfront.discovery.fit;

import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.Sample;
import java.util.List;

/** Tells whether a log itself shows an overload. */
public final class Backlogs {
    /** Under a steady overload, the later half of the cases waits three times as long as the earlier. */
    private static final double GROWTH = 1.8;
    /** And by more than it takes to do this many instances, which a short queue may differ by chance. */
    private static final double QUEUE = 2.5;

    private Backlogs() {}

    /** @param steps of one activity, case by case */
    public static boolean grows(List<ReplayedInstance> steps) {
        int half = steps.size() / 2;
        return meanWait(steps.subList(half, steps.size()))
                > GROWTH * meanWait(steps.subList(0, half))
                        + QUEUE
                                * Sample.of(steps, step -> step.instance().elapsed())
                                        .median();
    }

    private static double meanWait(List<ReplayedInstance> steps) {
        return Sample.of(steps, step -> step.start() - step.ready()).mean();
    }
}
