package io.batchfront.search.strategy.auto;

import io.batchfront.model.calendar.Week;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Rule;
import io.batchfront.search.space.ProcessProfile;
import io.batchfront.search.space.RandomStream;
import io.batchfront.search.space.Rules;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The plain forms of a rule, each made to release an activity's pool about once in a given period. */
final class Shapes {
    private static final double HOUR = 3600;
    private static final double DAY = 24 * HOUR;

    enum Shape {
        SIZE,
        CONTROL_LIMIT,
        SIZE_OR_WAIT,
        DEPARTURES,
        CONTROL_LIMIT_OR_WAIT,
        SIZE_OR_LULL,
        WAIT,
        LULL,
        SCHEDULE,
        SIZE_OR_DEPARTURES,
        WAIT_ON_DUTY;

        static final List<Shape> ALL = List.of(values());
    }

    private final ProcessProfile profile;
    private final List<Shifts> shifts;

    /** The allowed days and hours in which an activity's resources work. */
    private record Shifts(int days, int hours) {}

    Shapes(ProcessProfile profile, int activities) {
        this.profile = profile;
        this.shifts = IntStream.range(0, activities).mapToObj(this::shifts).toList();
    }

    /** Shorter than this, a period gathers next to nothing. */
    static double shortestPeriod(double gap, double longest) {
        return Math.min(gap, longest / 4) / 8;
    }

    Rule rule(Shape shape, int activity, double wanted) {
        double period = Math.min(wanted, profile.longestWait(activity));
        double gap = profile.gap(activity);
        ConditionGroup size = Rules.size((int) Math.min(profile.largestSize(activity), Math.round(1 + wanted / gap)));
        ConditionGroup wait = Rules.sinceFirst(RoundWaits.near(period));
        // With random arrivals, a lull of this length comes about once in the period.
        double lull = gap * StrictMath.log1p(period / gap);
        Shifts open = shifts.get(activity);
        return switch (shape) {
            case SIZE -> Rule.of(size);
            case SIZE_OR_WAIT -> Rule.of(size, Rules.sinceFirst(RoundWaits.near(1.5 * period)));
            case SIZE_OR_LULL -> Rule.of(size, Rules.sinceLast(RoundWaits.near(2 * lull)));
            case WAIT -> Rule.of(wait);
            case LULL -> Rule.of(Rules.sinceLast(RoundWaits.near(lull)));
            case SCHEDULE -> Rule.of(schedule(open, period));
            case DEPARTURES -> Rule.of(departures(open, period));
            case SIZE_OR_DEPARTURES -> Rule.of(size, departures(open, 2 * period));
            case CONTROL_LIMIT -> Rule.of(size.withResourceFree());
            case CONTROL_LIMIT_OR_WAIT ->
                Rule.of(
                        size.withResourceFree(),
                        Rules.sinceFirst(RoundWaits.near(1.5 * period)).withResourceFree());
            case WAIT_ON_DUTY -> Rule.of(wait.withDays(open.days()).withHours(open.hours()));
        };
    }

    /** About how many seconds pass between two releases under this rule. */
    double period(int activity, Rule rule) {
        double gap = profile.gap(activity);
        double shortest = rule.isNone() ? 0 : Double.POSITIVE_INFINITY;
        for (ConditionGroup group : rule.groups()) {
            double lull = gap * StrictMath.expm1(Math.min(5, group.sinceLast().toSeconds() / gap));
            int slots = (group.departures().isEmpty()
                            ? Integer.bitCount(group.hours())
                            : group.departures().size())
                    * Integer.bitCount(group.days());
            double pool = Math.max((group.minSize() - 1) * gap, Math.max(lull, (double)
                    group.sinceFirst().toSeconds()));
            double unhurried = group.isScheduled() ? Week.SLOTS * HOUR / slots : gap;
            // Urgent instances are few, so their group says little of the rhythm.
            if (group.sinceUrgent() == null || rule.groups().stream().allMatch(ConditionKind.SINCE_URGENT::isIn)) {
                shortest = Math.min(shortest, pool > 0 ? pool : unhurried);
            }
        }
        return shortest;
    }

    /** The allowed hours of the day in which the activity is well staffed. */
    int hoursOnDuty(int activity) {
        return shifts.get(activity).hours();
    }

    /** The rule with another answer to urgent instances: none, at once, or after part of the period. */
    Rule withUrgency(int activity, Rule rule, RandomStream random) {
        Rule rest = Rules.without(rule, group -> group.sinceUrgent() != null);
        if (rest.isNone() || (!rest.equals(rule) && random.chance(0.3))) {
            return rest;
        }
        Duration wait = random.chance(0.5)
                ? Duration.ZERO
                : RoundWaits.near(period(activity, rest) * random.logUniform(0.05, 0.7));
        ConditionGroup urgent = ConditionGroup.ALWAYS.withSinceUrgent(wait);
        return Rules.or(
                rest,
                rest.groups().stream().allMatch(ConditionGroup::needsFreeResource)
                        ? urgent.withResourceFree()
                        : urgent);
    }

    /** Cases seldom wait on days off, so a timetable names its days only where it leaves working days out. */
    private static ConditionGroup departures(Shifts open, double period) {
        ConditionGroup daily = ConditionGroup.ALWAYS.withDepartures(Departures.spread(open.hours(), period));
        long stride = Math.round(period / DAY);
        return stride > 1 ? daily.withDays(everyNth(open.days(), stride)) : daily;
    }

    private static ConditionGroup schedule(Shifts open, double period) {
        if (period >= DAY) {
            return ConditionGroup.ALWAYS
                    .withHours(Integer.lowestOneBit(open.hours()))
                    .withDays(everyNth(open.days(), Math.round(period / DAY)));
        }
        return ConditionGroup.ALWAYS.withDays(open.days()).withHours(everyNth(open.hours(), Math.round(period / HOUR)));
    }

    private static int everyNth(int mask, long stride) {
        int chosen = 0;
        int count = 0;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            if (count++ % Math.max(1, stride) == 0) {
                chosen |= Integer.lowestOneBit(rest);
            }
        }
        return chosen;
    }

    private Shifts shifts(int activity) {
        double[] byDay = new double[7];
        double[] byHour = new double[24];
        for (int slot = 0; slot < Week.SLOTS; slot++) {
            // Allowed slots count a little even where nobody works, so that there always is one.
            double weight = profile.space().allowsSlot(activity, slot)
                    ? profile.staffing(activity).onDuty().get(slot) + 1e-9
                    : 0;
            byDay[slot / 24] += weight;
            byHour[slot % 24] += weight;
        }
        return new Shifts(busiest(byDay), busiest(byHour));
    }

    private static int busiest(double[] staff) {
        double most = Arrays.stream(staff).max().orElseThrow();
        return IntStream.range(0, staff.length)
                .filter(index -> staff[index] >= most / 2)
                .map(index -> 1 << index)
                .sum();
    }
}
