package io.batchfront.settings;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.Suggestions;
import io.batchfront.format.json.AllocationJson;
import io.batchfront.format.json.AttributeNames;
import io.batchfront.format.json.JsonField;
import io.batchfront.format.json.OptionsJson;
import io.batchfront.format.prosimos.write.PolicyExport;
import io.batchfront.model.Activity;
import io.batchfront.model.Assignment;
import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.Objectives;
import io.batchfront.search.Optimization;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Requirement;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Joins a model and settings. For an activity's options the more specific statement wins: {@code batching.activities},
 * then what the model's files say of that activity, then {@code batching.default}, then the built-in defaults.
 */
public final class Optimizations {

    private static final Warning.Kind KEPT_OPTIONS = new Warning.Kind("kept-options");
    private static final Warning.Kind APPLIED_WHAT_IF = new Warning.Kind("export-what-if");
    private static final Warning.Kind NO_COST = new Warning.Kind("no-cost");
    private static final Warning.Kind OTHER_ALLOCATION = new Warning.Kind("other-allocation");

    private Optimizations() {}

    /** All that a search needs; refused if it is past the limits. */
    public static Optimization resolve(LoadedModel loaded, Settings settings) {
        List<InputError> errors = new ArrayList<>();
        Optimization optimization = join(loaded, settings, settings.search().budget(), errors);
        Objectives objectives = optimization.objectives();
        if (objectives.time() == objectives.cost()) {
            errors.add(new InputError(
                    "objectives.cost",
                    "expected another KPI than the time objective, but found "
                            + objectives.time().key() + " for both"));
        }
        return checked(optimization, errors);
    }

    /** Refuses more work than the limits allow. */
    public static void checkSize(Settings settings, int budget) {
        ConfiguredLimits.get()
                .checkWork(settings.simulation().cases(), settings.simulation().replications(), budget);
    }

    /** What it takes to simulate a single policy; the search's budget plays no part. */
    public static Scenario scenario(LoadedModel loaded, Settings settings) {
        return forSimulation(loaded, settings).scenario();
    }

    public static Policy baseline(LoadedModel loaded, Settings settings) {
        return forSimulation(loaded, settings).baseline();
    }

    /**
     * A Prosimos parameters file whose batching is the settings' baseline.
     *
     * @param parameters the model's own file; null if its diagram has them inside
     */
    public static PolicyExport.Result export(@Nullable InputFile parameters, LoadedModel loaded, Settings settings) {
        Optimization joined = forSimulation(loaded, settings);
        boolean unchanged = joined.scenario().model().equals(loaded.model());
        PolicyExport.Result export =
                PolicyExport.export(unchanged ? parameters : null, joined.scenario(), joined.baseline());
        return unchanged
                ? export
                : export.with(
                        APPLIED_WHAT_IF.of(
                                "The exported parameters already have the changes of teams and demand; leave those out of any settings that you use with them."));
    }

    /** The model's warnings, and those about settings that do not apply as one might think. */
    public static List<Warning> warnings(LoadedModel loaded, Settings settings) {
        List<Warning> warnings = new ArrayList<>(loaded.warnings());
        List<Activity> activities = loaded.model().activities();
        Map<Integer, ActivitySettings> own =
                new ActivityNames(activities).resolve("", settings.batching().activities(), new ArrayList<>());
        JsonNode defaults = settings.batching().defaults().toJson();
        for (Activity activity : activities) {
            JsonNode stated =
                    own.getOrDefault(activity.index(), ActivitySettings.NONE).toJson();
            String kept = OptionsJson.write(loaded.options().get(activity.index()))
                    .propertyStream()
                    .filter(given -> defaults.has(given.getKey()) && !stated.has(given.getKey()))
                    .filter(given -> !given.getValue().equals(defaults.get(given.getKey())))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.joining(" and "));
            if (!kept.isEmpty()) {
                warnings.add(
                        KEPT_OPTIONS.about(
                                Suggestions.quoted(activity.name()),
                                Suggestions.quoted(activity.name()) + " keeps the " + kept
                                        + " that the model gives it, in spite of batching.default; batching.activities overrides the model"));
            }
        }
        Allocation found = loaded.notes().allocation();
        if (loaded.fit() != null
                && found != null
                && settings.allocationStated()
                && found != settings.simulation().allocation()) {
            warnings.add(OTHER_ALLOCATION.of(
                    "The model was fitted to its log with the allocation %s, but the settings state %s; leave simulation.allocation out to keep that fit"
                            .formatted(
                                    AllocationJson.key(found),
                                    AllocationJson.key(settings.simulation().allocation()))));
        }
        Kpi cost = settings.objectives().cost();
        if (cost != null && cost.unit() == Kpi.Unit.MONEY && !hasCost(scenario(loaded, settings))) {
            warnings.add(NO_COST.of("Nothing in the model or the settings has a cost, so every policy costs 0;"
                    + " give an activity a fixedCost, or choose processingTime as the cost objective"));
        }
        return warnings;
    }

    /** As {@link #resolve}, for simulating single policies. */
    public static Optimization forSimulation(LoadedModel loaded, Settings settings) {
        List<InputError> errors = new ArrayList<>();
        return checked(join(loaded, settings, 1, errors), errors);
    }

    private static Optimization join(LoadedModel loaded, Settings settings, int budget, List<InputError> errors) {
        List<Activity> activities = loaded.model().activities();
        ActivityNames names = new ActivityNames(activities);
        ActivitySettings defaults = settings.batching().defaults();
        Map<Integer, ActivitySettings> own =
                names.resolve("batching.activities", settings.batching().activities(), errors);
        AttributeNames attributes = new AttributeNames(loaded.model().attributes(), errors);
        List<BatchOptions> given = loaded.batching(
                attributes.options("batching.default", defaults.options()).applyTo(BatchOptions.DEFAULT));
        List<BatchOptions> options = new ArrayList<>();
        List<Constraints> constraints = new ArrayList<>();
        for (Activity activity : activities) {
            ActivitySettings stated = own.getOrDefault(activity.index(), ActivitySettings.NONE);
            String path = JsonField.pathOfEntry("batching.activities", activity.name());
            options.add(attributes.options(path, stated.options()).applyTo(given.get(activity.index())));
            constraints.add(stated.applyTo(defaults.applyTo(Constraints.NONE)));
        }
        Policy baseline =
                settings.policy() == null ? loaded.baseline() : policy("policy", settings.policy(), activities, errors);
        List<Optimization.Alternative> alternatives = new ArrayList<>();
        settings.goals()
                .alternatives()
                .forEach((name, rules) -> alternatives.add(new Optimization.Alternative(
                        name, policy(JsonField.pathOfEntry("alternatives", name), rules, activities, errors))));
        List<Requirement> requirements = new ArrayList<>();
        for (GivenRequirement asked : settings.goals().requirements()) {
            requirements.add(asked.resolve(
                    "requirements[" + requirements.size() + "]", loaded.model().attributes(), errors));
        }
        Allocation found = loaded.notes().allocation();
        SimulationSettings simulation = found == null || settings.allocationStated()
                ? settings.simulation()
                : settings.simulation().withAllocation(found);
        try {
            checkSize(settings, budget);
        } catch (InputException e) {
            errors.addAll(e.errors());
        }
        TeamChanges teams = new TeamChanges(loaded, settings.whatIf().teams(), errors);
        SimulationModel model = teams.model(settings.whatIf().demand());
        Scenario scenario = new Scenario(model, options, simulation)
                .withDayCosts(teams.dayCosts())
                .withRequirements(requirements)
                .withUrgent(settings.urgent() == null ? null : attributes.filter("urgent", settings.urgent()));
        return new Optimization(
                scenario,
                baseline,
                List.copyOf(constraints),
                settings.objectives().resolve(hasCost(scenario)),
                settings.search(),
                List.copyOf(alternatives));
    }

    private static Policy policy(
            String path, Map<String, Rule> named, List<Activity> activities, List<InputError> errors) {
        Map<Integer, Rule> rules = new ActivityNames(activities).resolve(path, named, errors);
        return new Policy(activities.stream()
                .map(activity -> rules.getOrDefault(activity.index(), Rule.NONE))
                .toList());
    }

    public static boolean hasCost(Scenario scenario) {
        return !scenario.dayCosts().equals(Scenario.NO_DAY_COSTS) || hasCost(scenario.model(), scenario.batching());
    }

    private static Optimization checked(Optimization optimization, List<InputError> errors) {
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        return optimization;
    }

    public static boolean hasCost(SimulationModel model, List<BatchOptions> batching) {
        Set<String> working = model.assignments().values().stream()
                .flatMap(List::stream)
                .map(Assignment::resourceId)
                .collect(Collectors.toSet());
        return model.resources().stream()
                        .anyMatch(resource -> resource.costPerHour() > 0 && working.contains(resource.id()))
                || batching.stream()
                        .anyMatch(options -> options.fixedCost() > 0
                                || options.costPerInstance().steps().stream().anyMatch(step -> step.value() > 0));
    }
}
