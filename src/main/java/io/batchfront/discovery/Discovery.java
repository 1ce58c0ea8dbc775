package io.batchfront.discovery;

import io.batchfront.discovery.arrival.DiscoveredArrivals;
import io.batchfront.discovery.fit.Fit;
import io.batchfront.discovery.fit.LikeliestCause;
import io.batchfront.discovery.fit.PairShares;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.Routing;
import io.batchfront.discovery.flow.Structure;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.staff.ShiftPlan;
import io.batchfront.discovery.staff.StartEstimator;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.simulation.Allocation;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Discovers a simulation model from a log. The same log always gives the same model. */
public final class Discovery {

    /** A doubtful parallel block may get this share of the order of work around it wrong. */
    private static final double MOST_DISTORTION = 0.08;

    /** A timer, the flows to and from it, and a share of the gateways. */
    private static final int NODES_PER_PATH = 4;

    private final EventLog log;
    private final double noise;
    private final boolean findBatching;

    private final ShiftPlan shifts;

    private Discovery(EventLog log, double noise, boolean findBatching, Limits limits) {
        this.log = log;
        this.noise = noise;
        this.findBatching = findBatching && !log.hasDatesOnly();
        Replay plain = Structure.sequential(log).replay(log);
        int mostPaths = limits.nodes() / NODES_PER_PATH;
        if (plain.counts().size() > mostPaths) {
            throw new InputException(List.of(Limits.exceeded(
                    "",
                    "nodes",
                    mostPaths,
                    "different paths between activities",
                    plain.counts().size())));
        }
        shifts = ShiftPlan.of(plain);
    }

    /**
     * @param log at least one case
     * @param noise the share of steps that may be left out as rare paths
     */
    public static DiscoveredModel discover(EventLog log, double noise, boolean findBatching, Limits limits) {
        Discovery discovery = new Discovery(log, noise, findBatching, limits);
        return finished(discovery.calibrated(discovery.vetted()));
    }

    /** Activities that merely come in varying order can look parallel. Such a block stays if it simulates that order. */
    private Calibration vetted() {
        Structure structure = new Structure(log, block -> true);
        Calibration first = draft(structure);
        List<BitSet> doubtful = structure.doubtfulBlocks();
        if (doubtful.isEmpty()) {
            return first;
        }
        PairShares real = new PairShares(first.draft().reading().log());
        PairShares simulated = new PairShares(first.allRuns());
        List<BitSet> faithful = doubtful.stream()
                .filter(block -> real.distortionAround(names(block), simulated) <= MOST_DISTORTION)
                .toList();
        return faithful.size() == doubtful.size() ? first : draft(new Structure(log, faithful::contains));
    }

    private Set<String> names(BitSet activities) {
        return activities.stream().mapToObj(log.activities()::get).collect(Collectors.toSet());
    }

    private Calibration draft(Structure structure) {
        Replay replay = structure.replay(log);
        EventLog timed = log;
        if (!log.instances().allMatch(LoggedInstance::startKnown)) {
            timed = StartEstimator.complete(log, replay, shifts);
            replay = structure.replay(timed);
        }
        Routing routing = Routing.of(structure, replay.counts(), log.traces().size(), noise);
        LogReplay reading =
                new LogReplay(timed, structure, replay, routing, DiscoveredArrivals.of(timed, shifts.anyWork()));
        return Calibration.of(UntunedModel.of(reading, shifts, findBatching), Allocation.EARLIEST_START);
    }

    /**
     * Work goes to whoever can start it soonest, unless the log looks more as if it also waited for those who are off duty.
     * For people whose shifts change from week to week, a calendar of their own then adds waits that the log never had.
     */
    private Calibration calibrated(Calibration soonest) {
        Calibration best = soonest;
        if (!best.isGoodEnough()
                && soonest.scenario().model().assignments().values().stream().anyMatch(team -> team.size() > 1)) {
            best = best.orBetter(Calibration.of(soonest.draft(), Allocation.LONGEST_IDLE));
            if (!best.isGoodEnough() && shifts.hasIrregulars()) {
                best = best.orBetter(Calibration.of(
                        UntunedModel.of(soonest.draft().reading(), shifts.withIrregularsSharing(), findBatching),
                        Allocation.LONGEST_IDLE));
            }
        }
        return best.withoutOverload().tuned();
    }

    private static DiscoveredModel finished(Calibration best) {
        UntunedModel draft = best.draft();
        LogReplay reading = draft.reading();
        EventLog timed = reading.log();
        return new DiscoveredModel(
                best.scenario(),
                draft.baseline(),
                timed,
                draft.batched(),
                LogAssumptions.of(draft),
                Fit.of(timed, best.simulated())
                        .summary(() -> LikeliestCause.of(reading.structure(), timed, best.allRuns())),
                reading.structure().parallelBlocks(),
                reading.routing().leftOut(),
                (int) IntStream.range(0, timed.resources().size())
                        .filter(resource -> !draft.shifts().isNamed(resource))
                        .count());
    }
}
