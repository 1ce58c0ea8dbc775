package io.batchfront.report;

import io.batchfront.policy.PolicyWords;
import io.batchfront.simulation.Kpi;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** KPIs and their values, as a process manager would say them. */
public final class KpiWords {
    private static final double FRACTIONS_MATTER_BELOW = 60;

    private KpiWords() {}

    /** What the KPI is a mean over. */
    public static String basis(Kpi kpi) {
        return kpi.isPercentile()
                ? "of cycle time"
                : "per " + kpi.basis().name().toLowerCase(Locale.ROOT);
    }

    public static String label(Kpi kpi) {
        return kpi.basis() == Kpi.Basis.BATCH ? kpi.title() : kpi.title() + " " + basis(kpi);
    }

    public static String value(Kpi kpi, double value) {
        return value(kpi, value, value);
    }

    /** An interval or a difference, no more precise than the mean that it belongs to. */
    public static String value(Kpi kpi, double value, double mean) {
        return kpi.isTime()
                ? PolicyWords.seconds(mean >= FRACTIONS_MATTER_BELOW ? Math.rint(value) : value)
                : Numbers.amount(value, mean);
    }

    /** A mean, with the half-width of its interval where it has one. */
    public static String estimate(Kpi kpi, double mean, @Nullable Double ci95) {
        return value(kpi, mean) + (ci95 == null ? "" : " ± " + value(kpi, ci95, mean));
    }

    /** A difference, with its sign. */
    public static String difference(Kpi kpi, double difference, double mean) {
        String size = value(kpi, Math.abs(difference), mean);
        return size.equals(value(kpi, 0, mean)) ? "0" : (difference < 0 ? "-" : "+") + size;
    }
}
