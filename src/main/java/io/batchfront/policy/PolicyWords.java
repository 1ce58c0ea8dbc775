package io.batchfront.policy;

import io.batchfront.model.Activity;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Rules, policies and lengths of time, in the words of a process manager. */
public final class PolicyWords {
    private static final long[] UNIT_SECONDS = {86_400, 3_600, 60, 1};
    private static final String[] UNIT_NAMES = {"d", "h", "min", "s"};

    private PolicyWords() {}

    /** Each batched activity with its rule, in the model's order. */
    public static String policy(Policy policy, List<Activity> activities) {
        String rules = activities.stream()
                .filter(activity -> !policy.rule(activity.index()).isNone())
                .map(activity -> activity.name() + ": " + rule(policy.rule(activity.index())))
                .collect(Collectors.joining("; "));
        return rules.isEmpty() ? "No batching" : rules;
    }

    /** For example "start when 6 are waiting, or the oldest has waited 45 min". */
    public static String rule(Rule rule) {
        if (rule.isNone()) {
            return "start at once";
        }
        List<String> alternatives = new ArrayList<>();
        boolean saidWhen = false;
        for (ConditionGroup group : CanonicalRules.joined(rule)) {
            String pool = poolConditions(group);
            if (group.isScheduled()) {
                alternatives.add(schedule(group) + (pool.isEmpty() ? "" : " if " + pool));
            } else {
                alternatives.add((saidWhen ? "" : "when ") + (pool.isEmpty() ? "any is waiting" : pool));
            }
            saidWhen = !group.isScheduled();
        }
        return "start " + String.join(", or ", alternatives);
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

    private static String poolConditions(ConditionGroup group) {
        return group.conditions().stream()
                .filter(condition -> !condition.kind().isSchedule())
                .map(Condition::words)
                .collect(Collectors.joining(" and "));
    }

    private static String schedule(ConditionGroup group) {
        Condition days = group.get(ConditionKind.DAYS);
        Condition hours = group.get(ConditionKind.HOURS);
        return (days == null ? "daily" : days.words()) + (hours == null ? "" : " " + hours.words());
    }
}
