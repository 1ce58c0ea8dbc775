package io.batchfront.settings;

import io.batchfront.format.LoadedModel;
import io.batchfront.format.Suggestions;
import io.batchfront.model.Resource;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the resources that a name in {@code teams} means: a team's or one resource's, by name or id, and failing that in any case. */
final class TeamNames {
    private final Map<String, Set<String>> exact = new LinkedHashMap<>();
    private final Map<String, Set<String>> alike = new HashMap<>();

    TeamNames(LoadedModel loaded) {
        List<Resource> resources = loaded.model().resources();
        add(idsBy(resources, Resource::team));
        add(loaded.teamAliases());
        add(idsBy(resources, Resource::id));
        add(idsBy(resources, Resource::name));
    }

    /** The ids of the resources; none if the name is unknown. */
    Set<String> members(String name) {
        return exact.getOrDefault(name, alike.getOrDefault(ActivityNames.fold(name), Set.of()));
    }

    String unknown(String name) {
        return Suggestions.unknown("a team or a resource of the model", name, exact.keySet());
    }

    /** Of two meanings of one name, the earlier holds. */
    private void add(Map<String, List<String>> idsByName) {
        idsByName.forEach((name, ids) -> {
            Set<String> members = Set.copyOf(ids);
            exact.putIfAbsent(name, members);
            alike.putIfAbsent(ActivityNames.fold(name), members);
        });
    }

    private static Map<String, List<String>> idsBy(List<Resource> resources, Function<Resource, String> name) {
        return resources.stream()
                .collect(Collectors.groupingBy(
                        name, LinkedHashMap::new, Collectors.mapping(Resource::id, Collectors.toList())));
    }
}
