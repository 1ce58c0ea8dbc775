package io.batchfront.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.JsonField;
import io.batchfront.format.json.TeamSettings;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The settings that change the model before anything is simulated: {@code teams} and {@code demand}.
 *
 * @param teams by the names that the user gave
 */
public record WhatIf(Map<String, TeamSettings> teams, double demand) {
    static final WhatIf NONE = new WhatIf(Map.of(), 1);

    private static final double MOST_DEMAND = 1000;

    static WhatIf read(JsonField root) {
        Map<String, TeamSettings> teams = new LinkedHashMap<>();
        root.get("teams").entries().forEach((name, team) -> teams.put(name, TeamSettings.read(team)));
        return new WhatIf(
                Collections.unmodifiableMap(teams),
                root.get("demand")
                        .number(
                                "a factor from 0.001 to 1000, such as 1.2 for a fifth more cases",
                                factor -> factor >= 1 / MOST_DEMAND && factor <= MOST_DEMAND)
                        .orElse(1.0));
    }

    void writeTo(ObjectNode json) {
        teams.forEach((name, team) -> json.withObjectProperty("teams").set(name, team.toJson()));
        if (demand != 1) {
            json.put("demand", demand);
        }
    }
}
