package io.batchfront.policy;

import io.batchfront.model.Activity;
import io.batchfront.model.Assignment;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.attribute.CaseFilter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What one activity's rule calls the things that it speaks of.
 *
 * @param resource such as "one of the Ovens"
 * @param urgentCase such as "an urgent case"
 * @param groupBy the attributes for whose values the rule is tested apart
 */
public record Wording(String resource, String urgentCase, List<String> groupBy) {
    public static final Wording PLAIN = new Wording("a resource", "an urgent case", List.of());

    public static Wording of(
            SimulationModel model, Activity activity, BatchOptions options, @Nullable CaseFilter urgent) {
        Set<String> ids = model.assignments().getOrDefault(activity.id(), List.of()).stream()
                .map(Assignment::resourceId)
                .collect(Collectors.toSet());
        List<Resource> resources = model.resources().stream()
                .filter(resource -> ids.contains(resource.id()))
                .toList();
        return new Wording(
                resource(resources),
                PLAIN.urgentCase + (urgent == null ? "" : " (" + urgent.words() + ")"),
                options.groupBy());
    }

    private static String resource(List<Resource> resources) {
        if (resources.size() == 1) {
            return resources.get(0).name();
        }
        List<String> teams = resources.stream().map(Resource::team).distinct().toList();
        return teams.size() == 1 ? "one of the " + teams.get(0) : PLAIN.resource;
    }
}
