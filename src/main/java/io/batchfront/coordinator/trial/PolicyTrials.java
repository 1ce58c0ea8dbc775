package io.batchfront.coordinator.trial;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.batchfront.api.FrontMember;
import io.batchfront.api.MemberSummaries;
import io.batchfront.api.PolicySimulation;
import io.batchfront.api.PreparedModel;
import io.batchfront.coordinator.store.StoredRequest;
import io.batchfront.format.LoadedModel;
import io.batchfront.policy.Policy;
import io.batchfront.protocol.Digest;
import io.batchfront.search.Optimization;
import io.batchfront.search.Searches;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Demand;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Trial;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Simulates single policies on the workers. All of it blocks. */
@ApplicationScoped
public class PolicyTrials {

    private static final Duration KEPT_FOR = Duration.ofMinutes(10);

    /** What all trials of one optimization need. */
    private record Setup(
            LoadedModel model,
            Settings settings,
            Optimization optimization,
            MemberSummaries summaries,
            WorkerTrials.Shipment shipment) {

        static Setup of(PreparedModel model, Settings settings) {
            Optimization optimization = Optimizations.forSimulation(model.loaded(), settings);
            Scenario scenario = optimization.scenario();
            return new Setup(
                    model.loaded(),
                    settings,
                    optimization,
                    new MemberSummaries(scenario, Demand.of(scenario)),
                    WorkerTrials.Shipment.of(scenario));
        }

        Policy read(JsonNode policy) {
            return Optimizations.baseline(model, settings.withPolicy(policy));
        }
    }

    /** @param origin the hash of the model and the settings */
    private record Question(String origin, Policy policy) {}

    private final WorkerTrials workers;

    // The same question always has the same answer, and a reader who steps through a front asks many twice.
    private final Cache<String, Setup> setups = cache(8);
    private final Cache<Question, PolicySimulation> simulations = cache(64);
    private final Cache<Question, List<FrontMember.StepSummary>> steps = cache(1000);

    PolicyTrials(WorkerTrials workers) {
        this.workers = workers;
    }

    /** The settings' own policy on the replications that {@code simulate} runs. */
    public PolicySimulation simulate(PreparedModel model, Settings settings) {
        Setup setup = Setup.of(model, settings);
        return run(
                setup,
                new Trial(
                        setup.optimization().baseline(),
                        0,
                        settings.simulation().replications(),
                        Trial.Detail.PROFILE));
    }

    /** A policy on the replications that confirm the optimization's front. Its faults have paths that begin with {@code policy}. */
    public PolicySimulation simulate(StoredRequest request, JsonNode policy) {
        Setup setup = setup(request);
        return remembered(
                simulations,
                new Question(origin(request), setup.read(policy)),
                asked -> run(setup, Searches.asConfirmed(setup.optimization(), asked.policy(), Trial.Detail.PROFILE)));
    }

    /** From the optimization's baseline to this policy. */
    public List<FrontMember.StepSummary> steps(StoredRequest request, JsonNode policy) {
        Setup setup = setup(request);
        return remembered(
                steps,
                new Question(origin(request), setup.read(policy)),
                asked -> setup.summaries()
                        .steps(
                                asked.policy(),
                                Searches.steps(
                                        setup.optimization(),
                                        asked.policy(),
                                        trials -> workers.evaluate(setup.shipment(), trials))));
    }

    private PolicySimulation run(Setup setup, Trial trial) {
        Evaluation evaluation =
                workers.evaluate(setup.shipment(), List.of(trial)).get(0);
        return PolicySimulation.of(setup.optimization(), setup.summaries(), trial.policy(), evaluation);
    }

    private Setup setup(StoredRequest request) {
        return remembered(
                setups,
                origin(request),
                unused -> Setup.of(Objects.requireNonNull(request.model()).load(), request.settings()));
    }

    /** The request's own hash will not do: it does not tell a stated allocation from the model's. */
    private static String origin(StoredRequest request) {
        return Objects.requireNonNull(request.model()).ref() + "/"
                + Digest.of(Objects.requireNonNull(request.settingsJson()));
    }

    /** Not {@link Cache#get}, under which others would wait where no interrupt reaches them. */
    private static <K, V> V remembered(Cache<K, V> cache, K key, Function<K, V> work) {
        V value = cache.getIfPresent(key);
        if (value == null) {
            value = work.apply(key);
            cache.put(key, value);
        }
        return value;
    }

    private static <K, V> Cache<K, V> cache(int size) {
        return Caffeine.newBuilder()
                .maximumSize(size)
                .expireAfterAccess(KEPT_FOR)
                .softValues()
                .build();
    }
}
