package io.batchfront.discovery;

import io.batchfront.discovery.batching.Batching;
import io.batchfront.discovery.fit.ArrivalFit;
import io.batchfront.discovery.flow.ControlFlow;
import io.batchfront.discovery.flow.Link;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.Routing;
import io.batchfront.discovery.flow.Structure;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.Instance;
import io.batchfront.discovery.staff.Idleness;
import io.batchfront.discovery.staff.Rota;
import io.batchfront.discovery.staff.StartEstimator;
import io.batchfront.discovery.staff.Workforce;
import io.batchfront.model.Arrivals;
import io.batchfront.model.Attributes;
import io.batchfront.model.Distribution;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.SimulationModel;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Discovers a simulation model from a log. The same log always gives the same model. */
public final class Discovery {
    /** A model whose spans are this near to the log's, as a share of the mean span, needs no second opinion. */
    private static final double GOOD_ENOUGH = 0.05;

    private static final int LOOP_HEADROOM = 20;

    /** A timer, the flows to and from it, and a share of the gateways. */
    private static final int NODES_PER_PATH = 4;

    private final EventLog log;
    private final Structure structure;
    private final Replay replay;
    private final Routing routing;
    private final Arrivals arrivals;
    private final boolean findBatching;

    private Discovery(EventLog log, Structure structure, Replay replay, Rota rota, double noise, boolean findBatching) {
        this.log = log;
        this.structure = structure;
        this.replay = replay;
        this.findBatching = findBatching && !log.hasDatesOnly();
        routing = Routing.of(structure, replay.counts(), log.traces().size(), noise);
        arrivals = ArrivalFit.of(log, rota.anyWork());
    }

    /**
     * @param log at least one case
     * @param noise the share of steps that may be left out as rare paths
     */
    public static DiscoveredModel discover(EventLog log, double noise, boolean findBatching, Limits limits) {
        Structure structure = new Structure(log);
        Replay replay = structure.replay(log);
        int paths = replay.counts().size();
        if (paths > limits.nodes() / NODES_PER_PATH) {
            throw new InputException(List.of(Limits.exceeded(
                    "", "nodes", limits.nodes() / NODES_PER_PATH, "different paths between activities", paths)));
        }
        Rota rota = Rota.of(replay);
        EventLog timed = log;
        if (!log.instances().allMatch(Instance::startKnown)) {
            timed = StartEstimator.complete(log, replay, rota);
            replay = structure.replay(timed);
        }
        return new Discovery(timed, structure, replay, rota, noise, findBatching).best(rota);
    }

    /**
     * Work may wait for a simulated resource that is off duty. For people whose shifts change from week to week, a
     * calendar of their own can then add waits that the log never had, so the hours of their colleagues are tried too.
     */
    private DiscoveredModel best(Rota rota) {
        Calibration calibration = new Calibration(log, structure);
        Calibration.Result own = calibrated(rota, calibration);
        if (own.error() <= GOOD_ENOUGH || !rota.hasIrregulars()) {
            return own.model();
        }
        Calibration.Result shared = calibrated(rota.withIrregularsSharing(), calibration);
        return (shared.beats(own) ? shared : own).model();
    }

    private Calibration.Result calibrated(Rota rota, Calibration calibration) {
        Idleness idleness = new Idleness(replay, rota);
        Batching batching = new Batching(findBatching ? replay.byActivity().values() : List.of(), rota, idleness);
        Workforce workforce = Workforce.of(log, replay, rota, batching.durations());
        SortedMap<Link, Timer> estimates = Timer.find(log, structure, replay, idleness, batching);
        estimates.keySet().retainAll(routing.probabilities().keySet());
        int pooled = (int) IntStream.range(0, log.resources().size())
                .filter(resource -> !rota.isNamed(resource))
                .count();
        return calibration.tune(
                estimates,
                timers -> new DiscoveredModel(
                        model(workforce, timers),
                        batching.practices(),
                        structure.parallelBlocks(),
                        routing.leftOut(),
                        pooled));
    }

    private SimulationModel model(Workforce workforce, SortedMap<Link, Timer> timers) {
        Map<Link, Distribution> delays = new TreeMap<>();
        timers.forEach((link, timer) -> {
            if (timer.delay().mean() > 0) {
                delays.put(link, timer.delay().distribution());
            }
        });
        ControlFlow flow = new ControlFlow(log.activities(), structure, routing, delays);
        int longestCase = log.traces().stream()
                .mapToInt(trace -> trace.instances().size())
                .max()
                .orElseThrow();
        return new SimulationModel(
                flow.graph(),
                arrivals,
                workforce.resources(),
                workforce.assignments(),
                flow.branches(),
                flow.delays(),
                Attributes.NONE,
                List.of(),
                Math.max(SimulationModel.DEFAULT_GATEWAY_EXECUTION_LIMIT, LOOP_HEADROOM * longestCase));
    }
}
