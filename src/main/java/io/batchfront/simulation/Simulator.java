package io.batchfront.simulation;

import io.batchfront.policy.Policy;
import io.batchfront.simulation.engine.ArrivalStream;
import io.batchfront.simulation.engine.Clock;
import io.batchfront.simulation.engine.CompiledModel;
import io.batchfront.simulation.engine.Observer;
import io.batchfront.simulation.engine.Run;
import io.batchfront.simulation.longrun.LongRunPlan;
import io.batchfront.simulation.observer.DelayMeter;
import io.batchfront.simulation.observer.Diagnoser;
import io.batchfront.simulation.observer.LogFeed;
import io.batchfront.simulation.observer.Profiler;
import io.batchfront.simulation.observer.Reports;
import io.batchfront.simulation.observer.RunWarnings;
import io.batchfront.simulation.observer.StaffingTable;
import io.batchfront.simulation.observer.Totals;
import io.batchfront.simulation.observer.WarningEvidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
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

    /** Worked out when it is first needed. */
    private final AtomicReference<@Nullable Optional<LongRunPlan>> plan = new AtomicReference<>();
    /** Runs keep their arrays, so that a warm one allocates next to nothing. */
    private final Queue<Run> idleRuns = new ConcurrentLinkedQueue<>();

    private Simulator(CompiledModel model) {
        this.model = model;
        this.staffingTable = new StaffingTable(model.workforce());
        this.instancesPerCase = pilot(null).get(Kpi.INSTANCES_PER_CASE);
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

    /** False for a model whose cases all arrive at once, for example. Its runs then start empty and drain. */
    public boolean hasLongRun() {
        return plan().isPresent();
    }

    /** Runs the trial's replications on the calling thread. An interrupt ends them with a {@link CancellationException}. */
    public Evaluation evaluate(Trial trial) {
        boolean warnings = trial.detail().needsAllReplications();
        Profiler profiler = trial.detail() == Trial.Detail.PROFILE ? new Profiler(model, trial.policy()) : null;
        RunWarnings.Span span = span(trial.longRun());
        List<ActivityDiagnosis> diagnosis = List.of();
        List<WarningEvidence> allEvidence = new ArrayList<>();
        List<Kpis> replications = new ArrayList<>(trial.replications());
        for (int i = 0; i < trial.replications(); i++) {
            Run.stopIfInterrupted();
            boolean diagnosed = i == 0 && trial.detail() != Trial.Detail.KPIS;
            Observed<Observers> run = simulate(
                    trial.policy(),
                    trial.firstReplication() + i,
                    span,
                    warnings || scenario().percentiles(),
                    () -> new Observers(
                            diagnosed ? new Diagnoser(model, staffingTable) : null,
                            warnings ? new WarningEvidence(model) : null,
                            profiler == null ? null : profiler.attempt()),
                    Observers::observer);
            replications.add(run.kpis());
            if (run.observers().diagnoser() != null) {
                diagnosis = run.observers().diagnoser().diagnosis();
            }
            if (run.observers().evidence() != null) {
                allEvidence.add(run.observers().evidence());
            }
            if (run.observers().profiling() != null) {
                run.observers().profiling().keep();
            }
        }
        return new Evaluation(
                List.copyOf(replications),
                diagnosis,
                warnings ? RunWarnings.of(model, trial.policy(), allEvidence, replications, span) : List.of(),
                profiler == null ? null : profiler.profile());
    }

    /** Runs the scenario's replications side by side on the executor. */
    public SimulationReport report(Policy policy, Executor executor) {
        return report(policy, 0, model.settings().replications(), executor);
    }

    /** The same for so many replications, numbered from {@code first} on. */
    public SimulationReport report(Policy policy, int first, int replications, Executor executor) {
        List<CompletableFuture<Reports.Replication>> running = IntStream.range(first, first + replications)
                .mapToObj(replication -> CompletableFuture.supplyAsync(() -> observe(policy, replication), executor))
                .toList();
        try {
            return Reports.of(
                    model, policy, running.stream().map(CompletableFuture::join).toList(), span(false));
        } catch (CompletionException failure) {
            running.forEach(replication -> replication.cancel(false));
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    /** Streams one replication's activity instances, in the order in which they were booked. A long run gives the measured cases. */
    public void log(Policy policy, int replication, Consumer<ActivityInstance> sink) {
        // A log cannot be taken back, so the warm-up is settled first.
        int warmUp = span(false) == RunWarnings.Span.LONG_RUN
                ? simulate(policy, replication, RunWarnings.Span.LONG_RUN, false, () -> sink, unused -> null)
                        .warmUp()
                : 0;
        Run run = takeRun(policy);
        if (warmUp > 0) {
            LongRunPlan longRun = plan().orElseThrow();
            run.attemptLongRun(longRun, warmUp, policy, replication, new LogFeed(model, longRun.anchor(), sink), false);
        } else {
            run.simulate(policy, replication, new LogFeed(model, model.runStart(), sink), false);
        }
        idleRuns.add(run);
    }

    private Reports.Replication observe(Policy policy, int replication) {
        record Ledgers(Totals totals, WarningEvidence evidence) {}
        Observed<Ledgers> run = simulate(
                policy,
                replication,
                span(false),
                true,
                () -> new Ledgers(new Totals(model), new WarningEvidence(model)),
                ledgers -> ledgers.totals().and(ledgers.evidence()));
        return new Reports.Replication(
                run.kpis(), run.observers().totals(), run.observers().evidence());
    }

    /** A long run may take several attempts, and each needs observers that have seen nothing yet. */
    private <T> Observed<T> simulate(
            Policy policy,
            int replication,
            RunWarnings.Span span,
            boolean percentiles,
            Supplier<T> fresh,
            Function<T, @Nullable Observer> observer) {
        Run run = takeRun(policy);
        Overload overload = null;
        if (span == RunWarnings.Span.LONG_RUN) {
            LongRunPlan longRun = plan().orElseThrow();
            for (int warmUp = longRun.firstWarmUp(); overload == null; ) {
                T observers = fresh.get();
                Run.Attempt attempt = run.attemptLongRun(
                        longRun, warmUp, policy, replication, observer.apply(observers), percentiles);
                if (attempt.kpis() != null) {
                    idleRuns.add(run);
                    return new Observed<>(attempt.kpis(), observers, warmUp);
                }
                overload = attempt.overload();
                warmUp = attempt.nextWarmUp();
            }
        }
        T observers = fresh.get();
        Kpis kpis = run.simulate(policy, replication, observer.apply(observers), percentiles);
        idleRuns.add(run);
        return new Observed<>(overload == null ? kpis : kpis.withOverload(overload), observers, 0);
    }

    private Run takeRun(Policy policy) {
        if (policy.rules().size() != model.activities().size()) {
            throw new IllegalArgumentException("expected a policy for %d activities, but found one for %d"
                    .formatted(model.activities().size(), policy.rules().size()));
        }
        return Objects.requireNonNullElseGet(
                idleRuns.poll(), () -> new Run(model, model.settings().cases()));
    }

    private RunWarnings.Span span(boolean longRun) {
        if (!longRun && !model.settings().longRun()) {
            return RunWarnings.Span.PLAIN;
        }
        return hasLongRun() ? RunWarnings.Span.LONG_RUN : RunWarnings.Span.NO_LONG_RUN;
    }

    private Optional<LongRunPlan> plan() {
        return Objects.requireNonNull(plan.updateAndGet(known -> Objects.requireNonNullElseGet(known, () -> {
            DelayMeter delays = new DelayMeter();
            Kpis unused = pilot(delays);
            return LongRunPlan.of(model, delays.millis());
        })));
    }

    private Kpis pilot(@Nullable Observer observer) {
        return new Run(model, Math.min(PILOT_CASES, model.settings().cases()))
                .simulate(Policy.none(model.activities().size()), 0, observer, false);
    }

    /** @param warmUp 0 for a run that started empty and drained */
    private record Observed<T>(Kpis kpis, T observers, int warmUp) {}

    private record Observers(
            @Nullable Diagnoser diagnoser, @Nullable WarningEvidence evidence, Profiler.@Nullable Attempt profiling) {

        @Nullable
        Observer observer() {
            return both(both(diagnoser, evidence), profiling == null ? null : profiling.observer());
        }

        private static @Nullable Observer both(@Nullable Observer first, @Nullable Observer second) {
            if (first == null) {
                return second;
            }
            return second == null ? first : first.and(second);
        }
    }
}
