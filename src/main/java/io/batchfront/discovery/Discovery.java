package io.batchfront.discovery;

import io.batchfront.discovery.arrival.DiscoveredArrivals;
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
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Discovers a simulation model from a log. The same log always gives the same model. */
public final class Discovery {
    /** A model whose spans are this near to the log's, as a share of the mean span, needs no second opinion. */
    private static final double GOOD_ENOUGH = 0.05;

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
        return discovery.calibrated(discovery.vetted());
    }

    /** Activities that merely come in varying order can look parallel. Such a block stays if it simulates that order. */
    private UntunedModel vetted() {
        Structure structure = new Structure(log, block -> true);
        UntunedModel draft = draft(structure);
        List<BitSet> doubtful = structure.doubtfulBlocks();
        if (doubtful.isEmpty()) {
            return draft;
        }
        PairShares real = new PairShares(draft.reading().log());
        PairShares simulated = new PairShares(new Calibration(draft).untuned());
        List<BitSet> faithful = doubtful.stream()
                .filter(block -> real.distortionAround(names(block), simulated) <= MOST_DISTORTION)
                .toList();
        return faithful.size() == doubtful.size() ? draft : draft(new Structure(log, faithful::contains));
    }

    private Set<String> names(BitSet activities) {
        return activities.stream().mapToObj(log.activities()::get).collect(Collectors.toSet());
    }

    private UntunedModel draft(Structure structure) {
        Replay replay = structure.replay(log);
        EventLog timed = log;
        if (!log.instances().allMatch(LoggedInstance::startKnown)) {
            timed = StartEstimator.complete(log, replay, shifts);
            replay = structure.replay(timed);
        }
        Routing routing = Routing.of(structure, replay.counts(), log.traces().size(), noise);
        return new UntunedModel(
                new UntunedModel.Reading(
                        timed,
                        structure,
                        replay,
                        routing,
                        DiscoveredArrivals.of(timed, shifts.anyWork()),
                        findBatching),
                shifts);
    }

    /**
     * Work may wait for a simulated resource that is off duty. For people whose shifts change from week to week, a
     * calendar of their own can then add waits that the log never had, so the hours of their colleagues are tried too.
     */
    private DiscoveredModel calibrated(UntunedModel draft) {
        Calibration.TunedModel own = new Calibration(draft).tune();
        if (own.error() <= GOOD_ENOUGH || !shifts.hasIrregulars()) {
            return own.model();
        }
        Calibration.TunedModel shared =
                new Calibration(new UntunedModel(draft.reading(), shifts.withIrregularsSharing())).tune();
        return (shared.beats(own) ? shared : own).model();
    }
}
