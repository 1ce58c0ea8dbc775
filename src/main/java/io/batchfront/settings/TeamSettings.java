package io.batchfront.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.WorkingHours;
import io.batchfront.format.json.Bounds;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonField;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the settings say about one team; null where the model's own value stays.
 *
 * @param hours as the user wrote them; {@link WorkingHours} can read them
 */
public record TeamSettings(
        @Nullable Integer size,
        @Nullable String hours,
        @Nullable Double costPerHour,
        @Nullable Double costPerDay) {

    static TeamSettings read(JsonField field) {
        field.object(List.of("size", "hours", "costPerHour", "costPerDay"));
        JsonField hours = field.get("hours");
        return new TeamSettings(
                field.get("size").integer(0, ConfiguredLimits.get().resources()).orElse(null),
                hours.parsed(WorkingHours::parse)
                        .flatMap(readable -> hours.text())
                        .orElse(null),
                cost(field.get("costPerHour")),
                cost(field.get("costPerDay")));
    }

    ObjectNode toJson() {
        return Json.object()
                .put("size", size)
                .put("hours", hours)
                .put("costPerHour", costPerHour)
                .put("costPerDay", costPerDay)
                .removeNulls();
    }

    private static @Nullable Double cost(JsonField field) {
        return field.number("a cost from 0 to 1e12", Bounds.AMOUNT::contains).orElse(null);
    }
}
