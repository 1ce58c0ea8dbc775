package io.batchfront.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The result of one replication: a value for each {@link Kpi}. */
public final class Kpis {
    /** A larger share at the final release means that the run is too short for its policy. */
    public static final double MAX_FINAL_RELEASE_SHARE = 0.05;

    private final double[] values;
    private final double finalReleaseShare;
    private final double lastLullShare;
    private final List<Double> sharesInTime;
    private final @Nullable Overload overload;

    private Kpis(
            double[] values,
            double finalReleaseShare,
            double lastLullShare,
            List<Double> sharesInTime,
            @Nullable Overload overload) {
        this.sharesInTime = List.copyOf(sharesInTime);
        this.overload = overload;
        this.values = values;
        this.finalReleaseShare = finalReleaseShare;
        this.lastLullShare = lastLullShare;
    }

    public static Kpis of(ToDoubleFunction<Kpi> value, double finalReleaseShare, double lastLullShare) {
        double[] values = new double[Kpi.ALL.size()];
        for (int index = 0; index < values.length; index++) {
            values[index] = value.applyAsDouble(Kpi.ALL.get(index));
        }
        return new Kpis(values, finalReleaseShare, lastLullShare, List.of(), null);
    }

    public Kpis withSharesInTime(List<Double> shares) {
        return new Kpis(values, finalReleaseShare, lastLullShare, shares, overload);
    }

    public Kpis withOverload(@Nullable Overload found) {
        return new Kpis(values, finalReleaseShare, lastLullShare, sharesInTime, found);
    }

    /** For each requirement, the share of its cases that were in time; NaN if it had none. */
    public List<Double> sharesInTime() {
        return sharesInTime;
    }

    /** Set if a long run was asked for and there is none. The values are then those of a run that starts empty and drains. */
    public @Nullable Overload overload() {
        return overload;
    }

    public double get(Kpi kpi) {
        return values[kpi.ordinal()];
    }

    /** The share of instances that left their pool only because the run was ending. */
    public double finalReleaseShare() {
        return finalReleaseShare;
    }

    /** The most instances, per case, that one activity held at the last arrival and released because no more came. */
    public double lastLullShare() {
        return lastLullShare;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Kpis kpis
                && Arrays.equals(values, kpis.values)
                && sharesInTime.equals(kpis.sharesInTime)
                && Objects.equals(overload, kpis.overload)
                && Double.compare(finalReleaseShare, kpis.finalReleaseShare) == 0
                && Double.compare(lastLullShare, kpis.lastLullShare) == 0;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Kpi.ALL.stream().map(kpi -> kpi.key() + "=" + get(kpi)).collect(Collectors.joining(", "));
    }
}
