package io.batchfront.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.Activity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Lays one settings document over another, key by key. */
final class SettingsLayers {
    /** Joining two of these would give a policy, a filter or a table that neither document states. */
    private static final Set<String> WHOLE = Set.of("policy", "urgent", "costPerInstance", "durationScale");

    private final ActivityNames activities;

    SettingsLayers(List<Activity> activities) {
        this.activities = new ActivityNames(activities);
    }

    /** An empty value takes back the lower one, but an empty section leaves the lower section as it is. */
    ObjectNode over(JsonNode upper, ObjectNode lower) {
        return section("", upper, lower);
    }

    private ObjectNode section(String name, JsonNode upper, ObjectNode lower) {
        boolean byName = Set.of("activities", "teams", "alternatives").contains(name);
        UnaryOperator<String> identity =
                name.equals("activities") ? activities::identity : byName ? ActivityNames::fold : key -> key;
        Map<String, String> lowerKeys = new HashMap<>();
        lower.fieldNames().forEachRemaining(key -> lowerKeys.put(identity.apply(key), key));
        ObjectNode joined = Json.object().setAll(lower);
        upper.forEachEntry((given, value) -> {
            String key = Objects.requireNonNullElse(lowerKeys.remove(identity.apply(given)), given);
            boolean whole = byName ? name.equals("alternatives") : WHOLE.contains(key);
            if (!whole && lower.get(key) instanceof ObjectNode part) {
                joined.set(key, section(byName ? "" : key, value, part));
            } else if (!JsonField.root(value).isAbsent()) {
                joined.set(key, value);
            } else if (!key.equals("policy")) {
                joined.remove(key);
            }
        });
        return joined;
    }
}
