package io.batchfront.simulation.longrun;

import io.batchfront.model.calendar.Week;
import io.batchfront.simulation.Demand;
import io.batchfront.simulation.arrival.CompiledSource;
import io.batchfront.simulation.arrival.Groups;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.engine.Clock;
import io.batchfront.simulation.random.RandomKey;
import java.util.Arrays;
import java.util.List;

/** Counts a long stream of arrivals by the hour of the week. Its seed is fixed, so that demand is a fact of the model. */
public final class DemandPilot {
    private static final long SEED = -9;
    private static final int GROUPS = 50_000;

    /** More than this in a week counts as all at once. */
    private static final int MOST_CASES = 5_000_000;

    private DemandPilot() {}

    public static Demand of(List<CompiledSource> sources, boolean weekly) {
        double[] bySlot = new double[Week.SLOTS];
        for (int source = 0; source < sources.size(); source++) {
            Groups groups = sources.get(source).newGroups();
            groups.reset(0, RandomKey.of(SEED, source));
            if (weekly) {
                countWeeks(groups, bySlot);
            } else {
                double perSlot = perHour(groups);
                Arrays.setAll(bySlot, slot -> bySlot[slot] + perSlot);
            }
        }
        return new Demand(Arrays.stream(bySlot).boxed().toList());
    }

    private static double perHour(Groups groups) {
        long cases = 0;
        for (int group = 0; group < GROUPS && groups.time() <= WorkCalendar.HORIZON; group++) {
            cases += groups.takeGroup();
        }
        return (double) cases * Week.HOUR / (double) groups.time();
    }

    private static void countWeeks(Groups groups, double[] bySlot) {
        long[] counts = new long[Week.SLOTS];
        long weeks = 0;
        for (int drawn = 0; drawn < GROUPS && groups.time() <= WorkCalendar.HORIZON; ) {
            weeks = groups.time() / Week.LENGTH + 1;
            for (; groups.time() < weeks * Week.LENGTH; drawn++) {
                if (drawn > MOST_CASES) {
                    Arrays.fill(bySlot, Double.POSITIVE_INFINITY);
                    return;
                }
                int slot = Clock.slotOf(groups.time());
                counts[slot] += groups.takeGroup();
            }
        }
        for (int slot = 0; slot < Week.SLOTS; slot++) {
            bySlot[slot] += (double) counts[slot] / (double) Math.max(1, weeks);
        }
    }
}
