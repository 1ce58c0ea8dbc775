package io.batchfront.coordinator.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.api.FrontMember;
import io.batchfront.format.Suggestions;
import io.batchfront.format.json.JsonField;
import io.batchfront.format.json.PolicyJson;
import io.batchfront.model.Activity;
import io.batchfront.model.InputException;
import io.batchfront.policy.Rule;
import io.batchfront.settings.Goals;
import io.batchfront.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A policy that a user wants simulated beside a front, and kept under a name. */
record OwnPolicy(String name, JsonNode policy) {

    static OwnPolicy read(JsonNode document) {
        JsonField root = JsonField.root(document).object(List.of("name", "policy"));
        String name = root.get("name").text().map(Activity::tidy).orElse("");
        if (name.isEmpty() || name.length() > Goals.LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            root.get("name").expected("a name of 1 to " + Goals.LONGEST_NAME + " characters");
        }
        if (root.get("policy").isAbsent()) {
            root.get("policy").expected("a policy, which is {} if nothing is batched");
        }
        Map<String, Rule> unused = PolicyJson.read(root.get("policy"));
        root.check();
        return new OwnPolicy(name, root.get("policy").node());
    }

    /** Together with the settings' own, the kept alternatives must fit the settings of another run. */
    void checkRoom(Settings settings, List<FrontMember> kept) {
        Set<String> stated = settings.goals().alternatives().keySet();
        if (stated.contains(name)) {
            throw new InputException(
                    "name",
                    "expected a new name, but the settings already have an alternative " + Suggestions.quoted(name));
        }
        if (stated.size()
                        + kept.stream()
                                .filter(other -> !name.equals(other.name()))
                                .count()
                >= Goals.MOST_ALTERNATIVES) {
            throw new InputException(
                    "name",
                    "expected at most " + Goals.MOST_ALTERNATIVES
                            + " alternatives; discard one, or use its name to replace it");
        }
    }
}
