package io.batchfront.policy;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a search may propose for one activity.
 *
 * @param batchable if false, the activity keeps its baseline rule
 * @param maxWait every proposed rule releases an instance within this time
 * @param allowedHours the hours that a schedule may use, as in {@link ConditionGroup#hours}
 * @param allowedDays the days that a schedule may use, as in {@link ConditionGroup#days}
 */
public record Constraints(boolean batchable, @Nullable Duration maxWait, int allowedHours, int allowedDays) {
    public static final Constraints NONE = new Constraints(true, null, ConditionGroup.ANY_HOUR, ConditionGroup.ANY_DAY);
}
