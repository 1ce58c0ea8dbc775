package io.batchfront.search;

import io.batchfront.search.phase.Evaluations;
import io.batchfront.simulation.Attainment;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpis;
import io.batchfront.simulation.Requirement;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How far a policy is from what binds a search: the requirements, and having a long run. A violation is a share
 * of the cases, one for each requirement, and zero or less is none.
 */
public final class Feasibility {
    /**
     * Worse than missing every requirement, and the same for all overloaded policies. Their loads may belong to different
     * activities, so they are left to compete by the objectives, which lead to shorter queues and larger batches.
     */
    private static final double OVERLOADED = 100 * Requirement.MOST;

    private static final double ROUNDING = 1e-12;

    private final List<Requirement> requirements;
    private final int confirmations;

    public Feasibility(Optimization optimization) {
        this.requirements = optimization.scenario().requirements();
        this.confirmations = optimization.confirmationReplications();
    }

    public static boolean isOverloaded(Evaluation evaluation) {
        for (Kpis kpis : evaluation.replications()) {
            if (kpis.overload() != null) {
                return true;
            }
        }
        return false;
    }

    public boolean hasRequirements() {
        return !requirements.isEmpty();
    }

    /** Whether a requirement applies to any of these cases. One that matches none binds nothing. */
    public boolean binds(Evaluation evaluation) {
        return IntStream.range(0, requirements.size()).anyMatch(index -> shares(evaluation, index).length > 0);
    }

    /** By the lower ends of the intervals that these replications give, as they are reported. */
    public double[] confirmed(Evaluation evaluation) {
        List<Attainment> attained = Attainment.of(requirements, evaluation);
        return violations(evaluation, index -> {
            Attainment one = attained.get(index);
            Double share = one.share();
            return one.met() || share == null
                    ? 0
                    : requirements.get(index).share() - share + Objects.requireNonNullElse(one.ci95(), 0.0);
        });
    }

    /** By the lower ends of the intervals that a confirmation would give. */
    public double[] expected(Evaluation evaluation) {
        return violations(evaluation, index -> shortfall(evaluation, index) + margin(evaluation, index));
    }

    /**
     * What {@link #expected} would be on more replications. The first few are kind or harsh to every policy alike, and
     * similar policies that have had more tell by how much.
     */
    public double[] foreseen(Evaluation partial, List<Evaluation> similar) {
        return violations(
                partial,
                index -> shortfall(partial, index)
                        + similar.stream()
                                .filter(other -> !isOverloaded(other))
                                .mapToDouble(other -> shortfall(other, index)
                                        + margin(other, index)
                                        - shortfall(
                                                Evaluations.first(
                                                        other,
                                                        partial.replications().size()),
                                                index))
                                .average()
                                .orElse(0));
    }

    /** Whether more replications could not make it feasible. */
    public boolean clearlyFails(Evaluation evaluation) {
        return Arrays.stream(violations(evaluation, index -> shortfall(evaluation, index) - margin(evaluation, index)))
                .anyMatch(violation -> violation > 0);
    }

    /** Whether a small change could cost it a requirement. */
    public boolean isMarginal(Evaluation evaluation) {
        return IntStream.range(0, requirements.size())
                .anyMatch(index -> shortfall(evaluation, index) + 3 * margin(evaluation, index) > -0.01);
    }

    private double[] violations(Evaluation evaluation, IntToDoubleFunction violation) {
        if (isOverloaded(evaluation)) {
            return new double[] {OVERLOADED};
        }
        double[] violations = new double[requirements.size()];
        Arrays.setAll(violations, violation);
        return violations;
    }

    private double shortfall(Evaluation evaluation, int index) {
        double required = requirements.get(index).share();
        return required - Arrays.stream(shares(evaluation, index)).average().orElse(required) - ROUNDING;
    }

    private double margin(Evaluation evaluation, int index) {
        return Evaluations.halfWidthAt(confirmations, shares(evaluation, index));
    }

    /** Of the replications in which a case matched. */
    private static double[] shares(Evaluation evaluation, int index) {
        return evaluation.replications().stream()
                .mapToDouble(kpis -> kpis.sharesInTime().get(index))
                .filter(share -> !Double.isNaN(share))
                .toArray();
    }
}
