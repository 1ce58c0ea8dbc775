package io.batchfront.simulation;

import io.batchfront.model.attribute.CaseFilter;
import io.batchfront.policy.PolicyWords;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A promise to customers: at least this share of the cases end within this time of arriving.
 *
 * @param cases null for all of them
 */
public record Requirement(
        Duration within, double share, @Nullable CaseFilter cases) {
    /** The most that one scenario may have. */
    public static final int MOST = 10;

    /** Such as "90% of the cases with service: express within 3 h". */
    public String words() {
        return percent(share) + " of " + (cases == null ? "cases" : "the cases with " + cases.words()) + " within "
                + PolicyWords.duration(within);
    }

    private static String percent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
}
