package io.batchfront.search.heuristic;

import io.batchfront.model.calendar.Week;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Rule;
import io.batchfront.search.space.Rules;
import io.batchfront.simulation.ActivityDiagnosis;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The changes that heuristics propose. Each gives a few variants of the activity's rule, mostly one per factor λ. */
final class Interventions {
    private static final List<Double> DOWN = List.of(0.5, 0.9);
    private static final List<Double> UP = List.of(2.0, 1.1);
    private static final List<Double> BOTH_WAYS = List.of(0.5, 0.9, 1.1, 2.0);
    /** A slot counts among the best from this share of the very best. */
    private static final double NEARLY_BEST = 0.9;

    private Interventions() {}

    static List<Rule> grow(Observation at) {
        int threshold = Rules.threshold(at.rule());
        return scaled(UP, at.seen().meanBatchSize(), target -> {
            int size = (int) Math.max(Math.round(target), presentSize(at) + 1);
            // As a further alternative, a threshold could only make batches smaller.
            return at.isBatched()
                    ? Rules.map(
                            at.rule(), group -> threshold == 1 || group.minSize() > 1 ? group.withMinSize(size) : group)
                    : Rule.of(Rules.size(size));
        });
    }

    static List<Rule> shrink(Observation at) {
        return scaled(DOWN, at.seen().meanBatchSize(), target -> {
            int size = (int) Math.max(1, Math.min(Math.round(target), presentSize(at) - 1));
            return Rules.threshold(at.rule()) == 1
                    ? Rules.or(at.rule(), Rules.size(size))
                    : Rules.map(at.rule(), group -> group.minSize() > 1 ? group.withMinSize(size) : group);
        });
    }

    static List<Rule> limitFirstWait(Observation at) {
        Rule others = Rules.without(at.rule(), ConditionKind.SINCE_FIRST::isAloneIn);
        return scaled(
                DOWN, at.seen().firstMemberWait(), wait -> Rules.or(others, Rules.sinceFirst(Rules.minutes(wait))));
    }

    static List<Rule> limitLastWait(Observation at) {
        Rule others = Rules.without(at.rule(), ConditionKind.SINCE_LAST::isAloneIn);
        return scaled(DOWN, at.seen().lastMemberWait(), wait -> Rules.or(others, Rules.sinceLast(Rules.minutes(wait))));
    }

    static List<Rule> waitForWindow(Observation at) {
        Rule others = Rules.without(at.rule(), group -> group.minSize() == 1 && !group.isScheduled());
        return scaled(
                BOTH_WAYS,
                1,
                factor -> Rules.or(
                        others,
                        Rules.sinceFirst(Rules.minutes(factor * at.seen().firstToWindow()))
                                .withSinceLast(Duration.ofSeconds(
                                        Math.round(factor * at.seen().lastToWindow())))));
    }

    /** Each peak alone, and both. */
    static List<Rule> addPeakSlots(Observation at) {
        List<Integer> peaks = peaks(at);
        return Stream.concat(peaks.stream().map(List::of), Stream.of(peaks))
                .distinct()
                .map(slots -> withSlots(at, slots))
                .toList();
    }

    static List<Integer> peaks(Observation at) {
        List<Integer> slots = new ArrayList<>(2);
        for (ActivityDiagnosis.Peak peak :
                List.of(at.seen().enablementPeak(), at.seen().startPeak())) {
            if (Symptoms.isPeak(peak) && allowed(at, peak.slot()) && !slots.contains(peak.slot())) {
                slots.add(peak.slot());
            }
        }
        return slots;
    }

    /** The first of each day's best-staffed slots, and all of them. */
    static List<Rule> addStaffedSlots(Observation at) {
        List<Integer> best = best(at, at.profile().staffing(at.activity()).onDuty());
        return List.of(withSlots(at, firstOfEachDay(best)), withSlots(at, best));
    }

    /** The slots that open the longest windows, and all from which a mean batch fits. */
    static List<Rule> addWindowSlots(Observation at) {
        List<Double> open = at.profile().staffing(at.activity()).openSeconds();
        double batchWork = at.seen().processingTime() * at.seen().meanBatchSize();
        List<Integer> fitting = slots(at, slot -> open.get(slot) > 0 && open.get(slot) >= batchWork);
        return List.of(withSlots(at, firstOfEachDay(best(at, open))), withSlots(at, fitting));
    }

    private static long presentSize(Observation at) {
        int threshold = Rules.threshold(at.rule());
        return threshold > 1 ? threshold : Math.round(at.seen().meanBatchSize());
    }

    private static List<Rule> scaled(List<Double> factors, double value, DoubleFunction<Rule> rule) {
        List<Rule> rules = new ArrayList<>(factors.size());
        factors.forEach(factor -> rules.add(rule.apply(factor * value)));
        return rules;
    }

    private static List<Integer> best(Observation at, List<Double> bySlot) {
        double most =
                slots(at, slot -> true).stream().mapToDouble(bySlot::get).max().orElse(0);
        return slots(at, slot -> bySlot.get(slot) > 0 && bySlot.get(slot) >= NEARLY_BEST * most);
    }

    private static List<Integer> slots(Observation at, IntPredicate wanted) {
        return IntStream.range(0, Week.SLOTS)
                .filter(slot -> allowed(at, slot) && wanted.test(slot))
                .boxed()
                .toList();
    }

    private static boolean allowed(Observation at, int slot) {
        return at.profile().space().allowsSlot(at.activity(), slot);
    }

    private static List<Integer> firstOfEachDay(List<Integer> slots) {
        return IntStream.range(0, slots.size())
                .filter(index -> index == 0 || slots.get(index - 1) / 24 != slots.get(index) / 24)
                .mapToObj(slots::get)
                .toList();
    }

    private static Rule withSlots(Observation at, List<Integer> slots) {
        int[] hours = new int[7];
        slots.forEach(slot -> hours[slot / 24] |= 1 << (slot % 24));
        List<ConditionGroup> groups = new ArrayList<>(at.rule().groups());
        for (int day = 0; day < hours.length; day++) {
            if (hours[day] != 0) {
                groups.add(ConditionGroup.ALWAYS.withDays(1 << day).withHours(hours[day]));
            }
        }
        return new Rule(groups);
    }
}
