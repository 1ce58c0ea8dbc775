package io.batchfront.simulation.engine;

import io.batchfront.model.InputException;
import io.batchfront.model.calendar.Week;
import io.batchfront.simulation.calendar.WorkCalendar;
import java.time.Duration;

/** Facts about the run's clock, which counts whole milliseconds. */
public final class Clock {
    public static final long NEVER = Long.MAX_VALUE;

    private static final Duration LONGEST = Duration.ofMillis(WorkCalendar.HORIZON);
    private static final long YEAR = 365L * Week.DAY;

    private Clock() {}

    static long millis(Duration duration) {
        return duration.compareTo(LONGEST) > 0 ? WorkCalendar.HORIZON : duration.toMillis();
    }

    public static double seconds(double millis) {
        return millis / 1000;
    }

    /** A mean in seconds; 0 if there is nothing to average. */
    public static double meanSeconds(double millis, double count) {
        return count == 0 ? 0 : seconds(millis / count);
    }

    public static int slotOf(long time) {
        return (int) (time % Week.LENGTH) / Week.HOUR;
    }

    static InputException ranOut(String place, long horizon) {
        return new InputException(
                place,
                "expected the run to end within " + horizon / YEAR
                        + " simulated years, but it goes on; check that durations and waits are in seconds, or simulate fewer cases");
    }
}
