package io.batchfront.simulation;

import io.batchfront.policy.Policy;
import io.batchfront.simulation.engine.ArrivalStream;
import io.batchfront.simulation.engine.Clock;
import io.batchfront.simulation.engine.CompiledModel;
import io.batchfront.simulation.engine.Observer;
import io.batchfront.simulation.engine.Run;
import io.batchfront.simulation.observer.Diagnoser;
import io.batchfront.simulation.observer.LogFeed;
import io.batchfront.simulation.observer.Reports;
import io.batchfront.simulation.observer.RunWarnings;
import io.batchfront.simulation.observer.StaffingTable;
import io.batchfront.simulation.observer.Totals;
import io.batchfront.simulation.observer.WarningEvidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A compiled scenario that simulates policies. Any number of threads may use it at once, and the same call gives the
 * same bits on every machine.
 */
public final class Simulator {
    /** Raised whenever any result changes by a bit, so that results of two versions are never mixed in one search. */
    public static final int VERSION = 2;

    private static final int PILOT_CASES = 200;
    private static final int PILOT_ARRIVALS = 10_000;

    private final CompiledModel model;
    private final StaffingTable staffingTable;
    private final double instancesPerCase;
    /** Runs keep their arrays, so that a warm one allocates next to nothing. */
    private final Queue<Run> idleRuns = new ConcurrentLinkedQueue<>();

    private Simulator(CompiledModel model) {
        this.model = model;
        this.staffingTable = new StaffingTable(model.workforce());
        Policy none = Policy.none(model.activities().size());
        int cases = Math.min(PILOT_CASES, model.settings().cases());
        this.instancesPerCase = new Run(model, cases).simulate(none, 0, null).get(Kpi.INSTANCES_PER_CASE);
    }

    /** Throws an {@link InputException} for a model that cannot run or cannot finish. */
    public static Simulator compile(Scenario scenario) {
        return new Simulator(CompiledModel.of(scenario));
    }

    public Scenario scenario() {
        return model.scenario();
    }

    /** An estimate from a short pilot run, by which to size chunks of work. */
    public long instancesPerReplication() {
        return Math.max(1, Math.round(instancesPerCase * model.settings().cases()));
    }

    /** The time from the first to the last arrival, estimated from the first replication. */
    public double arrivalSeconds() {
        int cases = model.settings().cases();
        int drawn = Math.min(PILOT_ARRIVALS, cases);
        ArrivalStream arrivals = new ArrivalStream(model, drawn);
        arrivals.reset(model.replicationKey(0));
        long first = arrivals.time();
        while (arrivals.number() < drawn - 1) {
            arrivals.advance();
        }
        return Clock.meanSeconds((double) (arrivals.time() - first), drawn - 1) * (cases - 1);
    }

    public Staffing staffing(int activity) {
        return staffingTable.staffing(activity);
    }

    /** Runs the trial's replications on the calling thread. */
    public Evaluation evaluate(Trial trial) {
        Diagnoser diagnoser = trial.detail() == Trial.Detail.KPIS ? null : new Diagnoser(model, staffingTable);
        List<WarningEvidence> allEvidence = new ArrayList<>();
        List<Kpis> replications = new ArrayList<>(trial.replications());
        for (int i = 0; i < trial.replications(); i++) {
            Observer observer = i == 0 ? diagnoser : null;
            if (trial.detail() == Trial.Detail.WARNINGS) {
                WarningEvidence evidence = new WarningEvidence(model);
                allEvidence.add(evidence);
                observer = observer == null ? evidence : observer.and(evidence);
            }
            replications.add(simulate(trial.policy(), trial.firstReplication() + i, observer));
        }
        return new Evaluation(
                List.copyOf(replications),
                diagnoser == null ? List.of() : diagnoser.diagnosis(),
                allEvidence.isEmpty() ? List.of() : RunWarnings.of(model, trial.policy(), allEvidence, replications));
    }

    /** Runs the scenario's replications side by side on the executor. */
    public SimulationReport report(Policy policy, Executor executor) {
        List<CompletableFuture<Reports.Replication>> running = IntStream.range(
                        0, model.settings().replications())
                .mapToObj(replication -> CompletableFuture.supplyAsync(() -> observe(policy, replication), executor))
                .toList();
        try {
            return Reports.of(
                    model, policy, running.stream().map(CompletableFuture::join).toList());
        } catch (CompletionException failure) {
            running.forEach(replication -> replication.cancel(false));
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    /** Streams one replication's activity instances, in the order in which they were booked. */
    public void log(Policy policy, int replication, Consumer<ActivityInstance> sink) {
        simulate(policy, replication, new LogFeed(model, sink));
    }

    private Reports.Replication observe(Policy policy, int replication) {
        Totals totals = new Totals(model);
        WarningEvidence evidence = new WarningEvidence(model);
        return new Reports.Replication(simulate(policy, replication, totals.and(evidence)), totals, evidence);
    }

    private Kpis simulate(Policy policy, int replication, @Nullable Observer observer) {
        if (policy.rules().size() != model.activities().size()) {
            throw new IllegalArgumentException("expected a policy for %d activities, but found one for %d"
                    .formatted(model.activities().size(), policy.rules().size()));
        }
        Run run = Objects.requireNonNullElseGet(
                idleRuns.poll(), () -> new Run(model, model.settings().cases()));
        Kpis kpis = run.simulate(policy, replication, observer);
        idleRuns.add(run);
        return kpis;
    }
}
