package io.batchfront.format.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.WorkingHours;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the settings or a process file say about one team; null where they say nothing.
 *
 * @param hours as the user wrote them; {@link WorkingHours} can read them
 */
public record TeamSettings(
        @Nullable Integer size,
        @Nullable String hours,
        @Nullable Double costPerHour,
        @Nullable Double costPerDay) {

    public static TeamSettings read(JsonField field) {
        field.object(List.of("size", "hours", "costPerHour", "costPerDay"));
        JsonField hours = field.get("hours");
        return new TeamSettings(
                field.get("size").integer(0, Integer.MAX_VALUE).orElse(null),
                hours.parsed(WorkingHours::parse)
                        .flatMap(readable -> hours.text())
                        .orElse(null),
                cost(field.get("costPerHour")),
                cost(field.get("costPerDay")));
    }

    public ObjectNode toJson() {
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
