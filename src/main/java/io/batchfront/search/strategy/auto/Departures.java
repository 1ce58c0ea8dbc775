package io.batchfront.search.strategy.auto;

import io.batchfront.policy.ConditionGroup;
import io.batchfront.search.space.RandomStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Timetables as people write them: a few times of day, on the quarter hour. Times are minutes of the day. */
final class Departures {
    private static final int DAY = 24 * 60;
    private static final int STEP = 15;
    private static final int MOST = 6;

    private Departures() {}

    /** About one in each period, spread over these hours. Each closes a stretch, so the last takes the day's late work. */
    static List<Integer> spread(int hours, double periodSeconds) {
        List<Integer> open = ConditionGroup.ALWAYS.withHours(hours).hourList();
        int count = (int) Math.max(1, Math.min(MOST, Math.round(open.size() * 3600 / periodSeconds)));
        return IntStream.rangeClosed(1, count)
                .mapToObj(nth -> 60 * open.get(Math.max(0, nth * open.size() / count - 1)))
                .distinct()
                .toList();
    }

    /**
     * Moves one or all, or changes their number: a factor above one takes a departure away, and one below adds one.
     * Nothing changes if one would leave the hours on duty.
     */
    static List<Integer> moved(List<Integer> minutes, double factor, int hoursOnDuty, RandomStream random) {
        List<Integer> moved = new ArrayList<>(minutes);
        int chosen = random.below(moved.size());
        int by = STEP * (1 << random.below(4)) * (random.chance(0.5) ? 1 : -1);
        double kind = random.uniform();
        if (kind < 0.25 && factor > 1 && moved.size() > 1) {
            moved.remove(chosen);
        } else if (kind < 0.25 && factor < 1 && moved.size() < MOST) {
            int before = chosen > 0 ? moved.get(chosen - 1) : 60 * Integer.numberOfTrailingZeros(hoursOnDuty);
            moved.add((before + moved.get(chosen)) / 2 / STEP * STEP % DAY);
        } else if (kind < 0.45) {
            moved.replaceAll(minute -> Math.floorMod(minute + by, DAY));
        } else {
            moved.set(chosen, Math.floorMod(moved.get(chosen) + by, DAY));
        }
        return moved.stream().allMatch(minute -> minutes.contains(minute) || (hoursOnDuty >> (minute / 60) & 1) != 0)
                ? moved
                : minutes;
    }
}
