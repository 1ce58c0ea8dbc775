package io.batchfront.search.finish;

import io.batchfront.model.Warning;
import io.batchfront.policy.Policy;
import io.batchfront.policy.PolicyWords;
import io.batchfront.search.Feasibility;
import io.batchfront.search.Progress;
import io.batchfront.search.SearchWarnings;
import io.batchfront.search.phase.ReplicationSet;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.simulation.Attainment;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Requirement;
import io.batchfront.simulation.Simulator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where runs start empty and drain, warns if today's policy or the suggested member does otherwise in the long run. */
public final class LongRunCheck implements SearchPhase {
    private static final Warning.Kind DIFFERS = new Warning.Kind("long-run-differs");
    private static final double TOLERANCE = 0.1;

    private final SearchState state;
    private final ReplicationSet longRuns;

    /** With the words that begin their warnings. */
    private final Map<Policy, String> checked = new LinkedHashMap<>();

    public LongRunCheck(SearchState state, Simulator simulator) {
        this.state = state;
        this.longRuns = new ReplicationSet(state.rounds(), SearchState.firstConfirmation(state.optimization()), true);
        if (!state.optimization().scenario().settings().longRun() && simulator.hasLongRun()) {
            checked.put(state.optimization().baseline(), "Today's policy");
            state.suggested().ifPresent(policy -> checked.putIfAbsent(policy, "The suggested policy"));
        }
    }

    @Override
    public boolean advance() {
        // An overload takes long to simulate, and shows at once.
        if (!longRuns.have(checked.keySet(), 1)) {
            return false;
        }
        List<Policy> lasting = checked.keySet().stream()
                .filter(policy -> !Feasibility.isOverloaded(longRuns.of(policy, 1)))
                .toList();
        if (!longRuns.have(lasting, state.optimization().confirmationReplications())) {
            return false;
        }
        checked.forEach((policy, name) -> warning(
                        name, state.confirmed(policy).evaluation(), longRuns.of(policy, longRuns.count(policy)))
                .ifPresent(state.warnings()::add));
        return true;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.CONFIRMING;
    }

    private Optional<Warning> warning(String name, Evaluation reported, Evaluation longRun) {
        if (Feasibility.isOverloaded(longRun)) {
            return longRun.overload()
                    .map(overload -> DIFFERS.of(overload.warning(
                                    name,
                                    state.optimization().scenario().model().activities())
                            .text()));
        }
        List<String> findings = Stream.concat(
                        Stream.of(state.objectives().time(), state.objectives().cost())
                                .flatMap(kpi -> difference(kpi, reported.mean(kpi), longRun.mean(kpi)).stream()),
                        brokenPromises(reported, longRun))
                .toList();
        return findings.isEmpty()
                ? Optional.empty()
                : Optional.of(DIFFERS.of(name + " does otherwise in the long run: " + String.join(", and ", findings)
                        + ". Set simulation.longRun to true to search on long-run figures."));
    }

    private static Optional<String> difference(Kpi kpi, double reported, double longRun) {
        return Math.abs(longRun - reported) > TOLERANCE * reported
                ? Optional.of("its " + kpi.key() + " is " + figure(kpi, longRun) + " and not " + figure(kpi, reported))
                : Optional.empty();
    }

    private Stream<String> brokenPromises(Evaluation reported, Evaluation longRun) {
        List<Requirement> requirements = state.optimization().scenario().requirements();
        List<Attainment> promised = Attainment.of(requirements, reported);
        List<Attainment> kept = Attainment.of(requirements, longRun);
        return IntStream.range(0, requirements.size())
                .filter(index -> promised.get(index).met()
                        && Objects.requireNonNullElse(kept.get(index).share(), 1.0)
                                < requirements.get(index).share())
                .mapToObj(index -> "it reaches " + SearchWarnings.share(kept.get(index)) + " where "
                        + requirements.get(index).words() + " is required");
    }

    private static String figure(Kpi kpi, double value) {
        return kpi.isTime()
                ? PolicyWords.seconds(value)
                : BigDecimal.valueOf(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
