package io.batchfront.search.compare;

import io.batchfront.model.Warning;
import io.batchfront.search.Objectives;
import io.batchfront.search.front.Point;
import io.batchfront.simulation.Estimate;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How several searches of one problem did. Each seed has its own random numbers, and so its own reference front.
 *
 * @param replications the fresh ones on which all fronts of a seed were simulated
 */
public record Comparison(Objectives objectives, int replications, List<SeedResult> seedResults) {

    /** All contenders on one seed, in the order given. */
    public record SeedResult(
            long seed,
            Point baseline,
            Point referencePoint,
            List<Point> reference,
            List<Run> runs,
            List<Warning> warnings) {}

    /** One search, with what is left of its front on the fresh replications. */
    public record Run(Contender contender, List<Point> front, Indicators indicators) {}

    /** Those of one run, or their means over seeds; {@code docs/search.md} defines them. */
    public record Indicators(
            double evaluated,
            double frontSize,
            double hypervolume,
            double hausdorffDistance,
            double purity,
            double contribution,
            double cycleTimeGain) {}

    /** What the first seed showed of the baseline; the others would repeat it with other figures. */
    public List<Warning> warnings() {
        return seedResults.get(0).warnings();
    }

    public List<Contender> contenders() {
        return seedResults.get(0).runs().stream().map(Run::contender).toList();
    }

    public Indicators mean(Contender contender) {
        return new Indicators(
                estimate(contender, Indicators::evaluated).mean(),
                estimate(contender, Indicators::frontSize).mean(),
                estimate(contender, Indicators::hypervolume).mean(),
                estimate(contender, Indicators::hausdorffDistance).mean(),
                estimate(contender, Indicators::purity).mean(),
                estimate(contender, Indicators::contribution).mean(),
                estimate(contender, Indicators::cycleTimeGain).mean());
    }

    /** One indicator over the seeds. */
    public Estimate estimate(Contender contender, ToDoubleFunction<Indicators> indicator) {
        return Estimate.of(seedResults.stream()
                .flatMap(seedResult -> seedResult.runs().stream())
                .filter(run -> run.contender().equals(contender))
                .map(Run::indicators)
                .mapToDouble(indicator)
                .toArray());
    }
}
