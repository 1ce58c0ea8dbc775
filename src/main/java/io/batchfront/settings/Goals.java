package io.batchfront.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.Suggestions;
import io.batchfront.format.json.JsonField;
import io.batchfront.format.json.PolicyJson;
import io.batchfront.model.Activity;
import io.batchfront.policy.Rule;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks of a result: the settings' {@code requirements}, {@code alternatives} and {@code currency}.
 *
 * @param alternatives policies by their names
 */
public record Goals(
        List<GivenRequirement> requirements,
        Map<String, Map<String, Rule>> alternatives,
        @Nullable String currency) {
    static final Goals NONE = new Goals(List.of(), Map.of(), null);

    public static final int MOST_ALTERNATIVES = 20;
    public static final int LONGEST_NAME = 100;
    private static final int LONGEST_CURRENCY = 12;

    static Goals read(JsonField root) {
        return new Goals(
                GivenRequirement.readAll(root.get("requirements")),
                alternatives(root.get("alternatives")),
                currency(root.get("currency")));
    }

    void writeTo(ObjectNode json) {
        if (currency != null) {
            json.put("currency", currency);
        }
        requirements.forEach(
                requirement -> json.withArrayProperty("requirements").add(requirement.toJson()));
        alternatives.forEach((name, policy) -> {
            ObjectNode rules = json.withObjectProperty("alternatives").putObject(name);
            policy.forEach((activity, rule) -> rules.set(activity, PolicyJson.write(rule)));
        });
    }

    private static Map<String, Map<String, Rule>> alternatives(JsonField field) {
        Map<String, JsonField> entries = field.entries();
        if (entries.size() > MOST_ALTERNATIVES) {
            field.fail("expected at most " + MOST_ALTERNATIVES + " alternatives, but found " + entries.size());
            return Map.of();
        }
        Map<String, Map<String, Rule>> policies = new LinkedHashMap<>();
        entries.forEach((name, policy) -> {
            if (name.isBlank() || name.length() > LONGEST_NAME) {
                policy.fail("expected a name of 1 to " + LONGEST_NAME + " characters, but found "
                        + Suggestions.quoted(name));
            }
            policies.put(name, PolicyJson.read(policy));
        });
        return Collections.unmodifiableMap(policies);
    }

    private static @Nullable String currency(JsonField field) {
        String currency =
                field.text().map(Activity::tidy).filter(text -> !text.isEmpty()).orElse(null);
        if (currency != null && currency.length() > LONGEST_CURRENCY) {
            field.expected("a currency of at most " + LONGEST_CURRENCY + " characters, such as EUR or $");
        }
        return currency;
    }
}
