package io.batchfront.policy;

import io.batchfront.model.Activity;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rules, policies and lengths of time, in the words of a process manager. */
public final class PolicyWords {
    private static final long[] UNIT_SECONDS = {86_400, 3_600, 60, 1};
    private static final String[] UNIT_NAMES = {"d", "h", "min", "s"};

    private PolicyWords() {}

    /** Each batched activity with its rule, in the model's order. */
    public static String policy(Policy policy, List<Activity> activities, List<Wording> wordings) {
        String rules = activities.stream()
                .filter(activity -> !policy.rule(activity.index()).isNone())
                .map(activity ->
                        activity.name() + ": " + rule(policy.rule(activity.index()), wordings.get(activity.index())))
                .collect(Collectors.joining("; "));
        return rules.isEmpty() ? "No batching" : rules;
    }

    /** For example "start when 6 are waiting, or the oldest has waited 45 min". */
    public static String rule(Rule rule) {
        return rule(rule, Wording.PLAIN);
    }

    public static String rule(Rule rule, Wording wording) {
        if (rule.isNone()) {
            return "start at once";
        }
        List<String> alternatives = new ArrayList<>();
        boolean saidWhen = false;
        for (ConditionGroup group : CanonicalRules.joined(rule)) {
            String pool = poolConditions(group, wording);
            if (group.isScheduled()) {
                alternatives.add(schedule(group, wording) + (pool.isEmpty() ? "" : " if " + pool));
            } else if (isImmediate(group)) {
                alternatives.add("as soon as " + pool);
            } else {
                alternatives.add((saidWhen ? "" : "when ") + (pool.isEmpty() ? "any is waiting" : pool));
            }
            saidWhen = !group.isScheduled() && !isImmediate(group);
        }
        String groups = wording.groupBy().isEmpty() ? "" : "for each " + String.join(" and ", wording.groupBy()) + ", ";
        return groups + "start " + String.join(", or ", alternatives);
    }

    /** The exact length, such as "1 d 2 h 30 min". */
    public static String duration(Duration duration) {
        List<String> parts = new ArrayList<>();
        long rest = duration.toSeconds();
        for (int unit = 0; unit < UNIT_SECONDS.length - 1; unit++) {
            if (rest >= UNIT_SECONDS[unit]) {
                parts.add(rest / UNIT_SECONDS[unit] + " " + UNIT_NAMES[unit]);
                rest %= UNIT_SECONDS[unit];
            }
        }
        long millis = rest * 1000 + duration.toMillisPart();
        if (millis > 0 || parts.isEmpty()) {
            parts.add(BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString() + " s");
        }
        return String.join(" ", parts);
    }

    /** A measured time or difference of times, rounded to its two largest units, such as "3 h 20 min". */
    public static String seconds(double seconds) {
        double size = Math.abs(seconds);
        long step = size >= 86_400 ? 3_600_000 : size >= 3_600 ? 60_000 : size >= 10 ? 1_000 : size >= 1 ? 100 : 1;
        long millis = Math.round(size * 1000 / step) * step;
        return (seconds < 0 && millis > 0 ? "-" : "") + duration(Duration.ofMillis(millis));
    }

    /** Whether it waits for an event, and not for a number or a time. */
    private static boolean isImmediate(ConditionGroup group) {
        return !group.conditions().isEmpty()
                && group.conditions().stream()
                        .allMatch(
                                condition -> Arrays.stream(condition.numbers()).allMatch(number -> number == 0));
    }

    private static String poolConditions(ConditionGroup group, Wording wording) {
        return group.conditions().stream()
                .filter(condition -> !condition.kind().isSchedule())
                .map(condition -> condition.words(wording))
                .collect(Collectors.joining(" and "));
    }

    private static String schedule(ConditionGroup group, Wording wording) {
        String words = Stream.of(ConditionKind.DAYS, ConditionKind.HOURS, ConditionKind.AT)
                .map(group::get)
                .filter(Objects::nonNull)
                .map(condition -> condition.words(wording))
                .collect(Collectors.joining(" "));
        return ConditionKind.DAYS.isIn(group) || ConditionKind.AT.isIn(group) ? words : "daily " + words;
    }
}
