package io.batchfront.search.strategy.auto;

import io.batchfront.search.space.Rules;
import java.time.Duration;

/** Waits that a person would choose. Neighbouring ones differ by a third at most, from three minutes on. */
public final class RoundWaits {
    /** Up to each number of minutes, waits are multiples of the step beside it. */
    private static final long[] LIMITS = {15, 60, 180, 480, 2880, 5760, 14_400};

    private static final long[] STEPS = {1, 5, 15, 30, 60, 360, 720, 1440};

    private RoundWaits() {}

    static Duration near(double seconds) {
        long minutes = Rules.minutes(seconds).toMinutes();
        long step = step(minutes);
        return Duration.ofMinutes((minutes + step / 2) / step * step);
    }

    /** No wait stays none. */
    public static Duration scaled(Duration wait, double factor) {
        return wait.isZero() ? wait : near(wait.toSeconds() * factor);
    }

    /** The wait times the factor, and at least one step away from where it was. */
    static Duration moved(Duration wait, double factor) {
        Duration scaled = near(wait.toSeconds() * factor);
        long minutes = wait.toMinutes();
        return scaled.equals(wait)
                ? near(60.0 * (factor > 1 ? minutes + step(minutes + 1) : minutes - step(minutes)))
                : scaled;
    }

    private static long step(long minutes) {
        int band = 0;
        while (band < LIMITS.length && minutes > LIMITS[band]) {
            band++;
        }
        return STEPS[band];
    }
}
