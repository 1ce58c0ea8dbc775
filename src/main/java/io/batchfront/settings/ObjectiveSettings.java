package io.batchfront.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonField;
import io.batchfront.search.Objectives;
import io.batchfront.simulation.Kpi;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code objectives} part of the settings.
 *
 * @param cost null for the default, which depends on whether the model carries any cost
 */
public record ObjectiveSettings(Kpi time, @Nullable Kpi cost) {

    public static final ObjectiveSettings DEFAULT = new ObjectiveSettings(Kpi.CASE_CYCLE_TIME, null);

    static ObjectiveSettings read(JsonField field) {
        field.object(List.of("time", "cost"));
        List<Kpi> kpis = List.of(Kpi.values());
        return new ObjectiveSettings(
                field.get("time").choice(kpis, Kpi::key).orElse(DEFAULT.time),
                field.get("cost").choice(kpis, Kpi::key).orElse(null));
    }

    ObjectNode toJson() {
        return Json.object()
                .put("time", time.key())
                .put("cost", cost == null ? null : cost.key())
                .removeNulls();
    }

    public Objectives resolve(boolean hasCost) {
        return new Objectives(time, Objects.requireNonNullElse(cost, hasCost ? Kpi.COST : Kpi.PROCESSING_TIME));
    }
}
