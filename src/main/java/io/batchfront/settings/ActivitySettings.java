package io.batchfront.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonField;
import io.batchfront.format.json.OptionsJson;
import io.batchfront.format.json.ScheduleJson;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.GivenOptions;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the settings say about one activity, or about all: its options, and the search's constraints where stated. */
public record ActivitySettings(
        GivenOptions options,
        @Nullable Boolean batchable,
        @Nullable Duration maxWait,
        @Nullable Integer allowedHours,
        @Nullable Integer allowedDays) {
    static final ActivitySettings NONE = new ActivitySettings(GivenOptions.NONE, null, null, null, null);

    private static final List<String> KEYS = Stream.of(
                    List.of("batchable"), OptionsJson.KEYS, List.of("maxWait", "allowedHours", "allowedDays"))
            .flatMap(List::stream)
            .toList();

    static ActivitySettings read(JsonField field) {
        field.object(KEYS);
        Boolean batchable = field.get("batchable").bool().orElse(null);
        return new ActivitySettings(
                OptionsJson.read(field),
                batchable,
                field.get("maxWait").duration().orElse(null),
                ScheduleJson.readHours(field.get("allowedHours")).orElse(null),
                ScheduleJson.readDays(field.get("allowedDays")).orElse(null));
    }

    ObjectNode toJson() {
        return Json.object()
                .put("batchable", batchable)
                .<ObjectNode>setAll(OptionsJson.write(options))
                .put("maxWait", Objects.toString(maxWait, null))
                .<ObjectNode>set("allowedHours", allowedHours == null ? null : ScheduleJson.hours(allowedHours))
                .<ObjectNode>set("allowedDays", allowedDays == null ? null : ScheduleJson.days(allowedDays))
                .removeNulls();
    }

    Constraints applyTo(Constraints base) {
        return new Constraints(
                Objects.requireNonNullElse(batchable, base.batchable()),
                maxWait == null ? base.maxWait() : maxWait,
                Objects.requireNonNullElse(allowedHours, base.allowedHours()),
                Objects.requireNonNullElse(allowedDays, base.allowedDays()));
    }
}
