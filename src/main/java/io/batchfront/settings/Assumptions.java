package io.batchfront.settings;

import io.batchfront.format.LoadedModel;
import io.batchfront.model.Activity;
import io.batchfront.model.Assumption;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Execution;
import io.batchfront.policy.GivenOptions;
import io.batchfront.search.Optimization;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Lists what a search rests on that neither the settings, the model's files nor the log state. */
final class Assumptions {
    private static final String ACTIVITIES = "batching.activities.";
    private static final String TEAMS = "teams.";

    private final LoadedModel loaded;
    private final Settings settings;
    private final Map<Integer, ActivitySettings> own;

    private Assumptions(LoadedModel loaded, Settings settings) {
        this.loaded = loaded;
        this.settings = settings;
        own = new ActivityNames(loaded.model().activities())
                .resolve("", settings.batching().activities(), new ArrayList<>());
    }

    static List<Assumption> of(LoadedModel loaded, Settings settings, Optimization optimization) {
        Assumptions assumptions = new Assumptions(loaded, settings);
        TeamNames teams = new TeamNames(loaded);
        Stream<Assumption> ofDefaults = loaded.model().activities().stream()
                .flatMap(activity -> assumptions.ofDefaults(
                        activity, optimization.scenario().batching().get(activity.index())));
        Stream<Assumption> ofLog =
                loaded.assumptions().stream().filter(assumed -> !assumptions.isSettled(assumed, teams));
        return Stream.concat(ofDefaults, ofLog).toList();
    }

    private Stream<Assumption> ofDefaults(Activity activity, BatchOptions options) {
        GivenOptions given = statedFor(activity)
                .over(loaded.options().get(activity.index()))
                .over(settings.batching().defaults().options());
        int size = options.maxSize();
        List<Assumption> assumed = new ArrayList<>();
        if (given.get(BatchOption.MAX_SIZE) == null) {
            assumed.add(about(activity, BatchOption.MAX_SIZE, "It can be done for " + size + " cases at once."));
        }
        if (size > 1 && given.get(BatchOption.EXECUTION) == null && given.get(BatchOption.DURATION_SCALE) == null) {
            assumed.add(about(
                    activity,
                    BatchOption.EXECUTION,
                    "A batch of " + size + " takes no longer than its slowest item alone."));
        }
        if (size > 1 && options.execution() == Execution.HYBRID && given.get(BatchOption.FACTOR) == null) {
            assumed.add(about(
                    activity,
                    BatchOption.FACTOR,
                    "A batch takes " + Math.round(100 * options.factor())
                            + "% of the time that its items take one by one."));
        }
        return assumed.stream();
    }

    private static Assumption about(Activity activity, BatchOption<?> option, String text) {
        return new Assumption(activity.name(), ACTIVITIES + activity.name() + "." + option.key(), text);
    }

    private GivenOptions statedFor(Activity activity) {
        return own.getOrDefault(activity.index(), ActivitySettings.NONE).options();
    }

    private boolean isSettled(Assumption assumed, TeamNames teams) {
        String path = assumed.setting();
        int dot = path.lastIndexOf('.');
        String key = path.substring(dot + 1);
        if (path.startsWith(TEAMS) && dot > TEAMS.length()) {
            Set<String> members = teams.members(path.substring(TEAMS.length(), dot));
            return !members.isEmpty()
                    && settings.whatIf().teams().entrySet().stream()
                            .anyMatch(team -> team.getValue().toJson().has(key)
                                    && teams.members(team.getKey()).containsAll(members));
        }
        return path.startsWith(ACTIVITIES)
                && loaded.model().activities().stream()
                        .filter(activity -> activity.name().equals(assumed.activity()))
                        .anyMatch(activity -> statedFor(activity).byKey().containsKey(key)
                                || (settings.batching()
                                                .defaults()
                                                .options()
                                                .byKey()
                                                .containsKey(key)
                                        && !loaded.options()
                                                .get(activity.index())
                                                .byKey()
                                                .containsKey(key)));
    }
}
