package io.batchfront.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonField;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The {@code batching} part of the settings.
 *
 * @param activities by the names that the user gave
 */
public record BatchingSettings(ActivitySettings defaults, Map<String, ActivitySettings> activities) {

    static final BatchingSettings NONE = new BatchingSettings(ActivitySettings.NONE, Map.of());

    static BatchingSettings read(JsonField field) {
        field.object(List.of("default", "activities"));
        ActivitySettings defaults = ActivitySettings.read(field.get("default"));
        Map<String, ActivitySettings> activities = new LinkedHashMap<>();
        field.get("activities").entries().forEach((name, own) -> activities.put(name, ActivitySettings.read(own)));
        return new BatchingSettings(defaults, Collections.unmodifiableMap(activities));
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object().set("default", defaults.toJson());
        ObjectNode named = json.putObject("activities");
        activities.forEach((name, own) -> named.set(name, own.toJson()));
        return json;
    }
}
