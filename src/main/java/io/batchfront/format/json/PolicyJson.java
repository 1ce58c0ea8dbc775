package io.batchfront.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.batchfront.model.Activity;
import io.batchfront.policy.Condition;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Policies in the form of the settings' {@code policy}: activities by name, each with its groups of conditions. */
public final class PolicyJson {

    private static final List<String> CONDITIONS =
            ConditionKind.ALL.stream().map(ConditionKind::key).toList();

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
        if (group.equals(ConditionGroup.ALWAYS)) {
            json.put(ConditionKind.MIN_SIZE.key(), 1);
        }
        group.conditions().forEach(condition -> json.set(condition.kind().key(), value(condition)));
        return json;
    }

    private static JsonNode value(Condition condition) {
        long[] numbers = condition.numbers();
        return switch (condition.kind()) {
            case MIN_SIZE -> IntNode.valueOf((int) numbers[0]);
            case SINCE_FIRST, SINCE_LAST, SINCE_URGENT ->
                TextNode.valueOf(Duration.ofMillis(numbers[0]).toString());
            case HOURS -> ScheduleJson.hours((int) numbers[0]);
            case DAYS -> ScheduleJson.days((int) numbers[0]);
            case RESOURCE_FREE -> BooleanNode.TRUE;
            case AT -> ScheduleJson.departures((Condition.At) condition);
        };
    }

    /** The rules by the names that the user gave, which only a model can resolve. */
    public static Map<String, Rule> read(JsonField policy) {
        Map<String, Rule> rules = new LinkedHashMap<>();
        policy.entries().forEach((name, rule) -> rules.put(name, rule(rule)));
        return Collections.unmodifiableMap(rules);
    }

    public static Rule rule(JsonField groups) {
        return new Rule(groups.items().stream().map(PolicyJson::group).toList());
    }

    private static ConditionGroup group(JsonField group) {
        group.object(CONDITIONS);
        if (group.node().isObject() && group.entries().values().stream().allMatch(JsonField::isAbsent)) {
            group.fail("expected at least one of the conditions " + String.join(", ", CONDITIONS) + ", but found none");
        }
        if (!group.get("at").isAbsent() && !group.get("hours").isAbsent()) {
            group.fail(
                    "expected either at, for departures, or hours, for a window, but found both; give each a group of its own");
        }
        return ConditionGroup.of(ConditionKind.ALL.stream()
                .flatMap(kind -> condition(kind, group.get(kind.key())).stream())
                .toList());
    }

    private static Optional<Condition> condition(ConditionKind kind, JsonField field) {
        return switch (kind) {
            case MIN_SIZE -> field.integer(1, Integer.MAX_VALUE).map(Condition.MinSize::new);
            case SINCE_FIRST, SINCE_LAST, SINCE_URGENT -> field.duration().map(wait -> kind.of(wait.toMillis()));
            case HOURS -> ScheduleJson.readHours(field).map(Condition.Hours::new);
            case DAYS -> ScheduleJson.readDays(field).map(Condition.Days::new);
            case RESOURCE_FREE -> field.bool().filter(free -> free).map(free -> new Condition.ResourceFree());
            case AT -> ScheduleJson.readDepartures(field).map(Condition.At::new);
        };
    }
}
