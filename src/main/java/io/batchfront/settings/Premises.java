package io.batchfront.settings;

import io.batchfront.format.LoadedModel;
import io.batchfront.model.Activity;
import io.batchfront.model.Assumption;
import io.batchfront.model.LogFit;
import io.batchfront.model.Warning;
import io.batchfront.policy.Policy;
import io.batchfront.search.Optimization;
import io.batchfront.simulation.Demand;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a reader needs beside a search's figures, and what is known before it begins.
 *
 * @param assumptions those about an activity's batching count only where some policy batches it
 * @param fit null unless the model was discovered from a log
 */
public record Premises(
        List<Warning> warnings,
        List<Assumption> assumptions,
        @Nullable LogFit fit,
        @Nullable String currency,
        Demand demand) {

    public static Premises of(LoadedModel loaded, Settings settings, List<Warning> warnings) {
        Optimization optimization = Optimizations.forSimulation(loaded, settings);
        return new Premises(
                warnings,
                Assumptions.of(loaded, settings, optimization),
                loaded.fit(),
                settings.goals().currency(),
                Demand.of(optimization.scenario()));
    }

    /** Without those about batches of activities that none of these policies batches. */
    public List<Assumption> assumptionsOf(List<Policy> policies, List<Activity> activities) {
        Set<String> batched = activities.stream()
                .filter(activity -> policies.stream()
                        .anyMatch(policy -> !policy.rule(activity.index()).isNone()))
                .map(Activity::name)
                .collect(Collectors.toSet());
        return assumptions.stream()
                .filter(assumed -> assumed.activity() == null
                        || !assumed.setting().startsWith("batching.")
                        || batched.contains(assumed.activity()))
                .toList();
    }
}
