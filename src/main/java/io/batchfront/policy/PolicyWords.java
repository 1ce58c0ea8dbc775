package io.batchfront.policy;

import io.batchfront.model.Activity;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
        List<String> parts = new ArrayList<>();
        if (group.minSize() > 1) {
            parts.add(group.minSize() + " are waiting");
        }
        if (!group.sinceFirst().isZero()) {
            parts.add("the oldest has waited " + duration(group.sinceFirst()));
        }
        if (!group.sinceLast().isZero()) {
            parts.add("none has arrived for " + duration(group.sinceLast()));
        }
        return String.join(" and ", parts);
    }

    private static String schedule(ConditionGroup group) {
        String days = group.days() == ConditionGroup.ANY_DAY ? "daily" : "on " + days(group.days());
        return group.hours() == ConditionGroup.ANY_HOUR ? days : days + " " + hours(group.hours());
    }

    private static String days(int mask) {
        List<String> parts = new ArrayList<>();
        for (Run run : runs(mask)) {
            if (run.end() - run.begin() > 2) {
                parts.add(day(run.begin()) + " to " + day(run.end() - 1));
            } else {
                IntStream.range(run.begin(), run.end()).forEach(day -> parts.add(day(day)));
            }
        }
        return listed(parts);
    }

    private static String day(int index) {
        return DayOfWeek.of(index + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "s";
    }

    private static String hours(int mask) {
        List<Run> runs = runs(mask);
        Run last = runs.get(runs.size() - 1);
        if (runs.get(0).begin() == 0 && last.end() == 24) {
            // One stretch across midnight reads better than two.
            runs.set(runs.size() - 1, new Run(last.begin(), runs.get(0).end()));
            runs.remove(0);
        }
        return listed(runs.stream()
                .map(run -> "from " + clock(run.begin()) + " to " + clock(run.end()))
                .toList());
    }

    private static String clock(int hour) {
        return (hour < 10 ? "0" : "") + hour + ":00";
    }

    private record Run(int begin, int end) {}

    private static List<Run> runs(int mask) {
        BitSet bits = BitSet.valueOf(new long[] {mask});
        List<Run> runs = new ArrayList<>();
        for (int begin = bits.nextSetBit(0); begin >= 0; begin = bits.nextSetBit(bits.nextClearBit(begin))) {
            runs.add(new Run(begin, bits.nextClearBit(begin)));
        }
        return runs;
    }

    private static String listed(List<String> parts) {
        int last = parts.size() - 1;
        return last == 0 ? parts.get(0) : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }
}
