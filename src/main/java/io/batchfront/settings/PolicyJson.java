package io.batchfront.settings;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.Activity;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Policies in the form of the settings' {@code policy}: activities by name, each with its groups of conditions. */
public final class PolicyJson {

    private static final List<String> CONDITIONS = List.of("minSize", "sinceFirst", "sinceLast", "hours", "days");

    private PolicyJson() {}

    /** Activities without a rule are left out. */
    public static ObjectNode write(Policy policy, List<Activity> activities) {
        return write(policy, activities, Activity::name);
    }

    public static ObjectNode write(Policy policy, List<Activity> activities, Function<Activity, String> key) {
        ObjectNode json = Json.object();
        for (Activity activity : activities) {
            Rule rule = policy.rule(activity.index());
            if (!rule.isNone()) {
                json.set(key.apply(activity), write(rule));
            }
        }
        return json;
    }

    public static ArrayNode write(Rule rule) {
        return Json.array().addAll(rule.groups().stream().map(PolicyJson::write).toList());
    }

    private static ObjectNode write(ConditionGroup group) {
        ObjectNode json = Json.object();
        if (group.minSize() > 1 || group.equals(ConditionGroup.ALWAYS)) {
            json.put("minSize", group.minSize());
        }
        if (!group.sinceFirst().isZero()) {
            json.put("sinceFirst", group.sinceFirst().toString());
        }
        if (!group.sinceLast().isZero()) {
            json.put("sinceLast", group.sinceLast().toString());
        }
        if (group.hours() != ConditionGroup.ANY_HOUR) {
            json.set("hours", ScheduleJson.hours(group.hours()));
        }
        if (group.days() != ConditionGroup.ANY_DAY) {
            json.set("days", ScheduleJson.days(group.days()));
        }
        return json;
    }

    /** The rules by the names that the user gave, which only a model can resolve. */
    public static Map<String, Rule> read(JsonField policy) {
        Map<String, Rule> rules = new LinkedHashMap<>();
        policy.entries()
                .forEach((name, rule) -> rules.put(
                        name,
                        new Rule(rule.items().stream().map(PolicyJson::group).toList())));
        return Collections.unmodifiableMap(rules);
    }

    private static ConditionGroup group(JsonField group) {
        group.object(CONDITIONS);
        if (group.node().isObject() && group.entries().values().stream().allMatch(JsonField::isAbsent)) {
            group.fail("expected at least one of the conditions " + String.join(", ", CONDITIONS) + ", but found none");
        }
        return new ConditionGroup(
                group.get("minSize").integer(1, Integer.MAX_VALUE).orElse(1),
                group.get("sinceFirst").duration().orElse(Duration.ZERO),
                group.get("sinceLast").duration().orElse(Duration.ZERO),
                ScheduleJson.readHours(group.get("hours")).orElse(ConditionGroup.ANY_HOUR),
                ScheduleJson.readDays(group.get("days")).orElse(ConditionGroup.ANY_DAY));
    }
}
