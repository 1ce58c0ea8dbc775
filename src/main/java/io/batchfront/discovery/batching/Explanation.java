package io.batchfront.discovery.batching;

import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.staff.Idleness;
import io.batchfront.discovery.staff.ShiftPlan;
import io.batchfront.policy.Rule;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/**
 * A rule, with all else that it takes to release an activity's real batches.
 *
 * @param pools the batches of each pool, with the enablements that the rule was replayed on
 * @param maxSize {@link #UNLIMITED} unless full batches left instances behind
 * @param teardown in milliseconds
 * @param error of its replay, plus a price for each of its parts
 */
record Explanation(
        List<List<ObservedBatch>> pools, RuleReplay replay, Rule rule, int maxSize, long teardown, double error) {
    static final int UNLIMITED = Integer.MAX_VALUE;

    private static final double PRICE_OF_A_GROUP = 0.02;
    private static final double PRICE_OF_A_PART = 0.004;
    /** Drawn enablements are noisy, and a second part would fit that noise. */
    private static final double PRICE_AMID_NOISE = 0.04;

    private static final double PRICE_OF_A_DELAY = 0.03;
    private static final int LEAST_FULL_BATCHES = 3;
    /** If more batches than this are full, their size is the rule: a limit would make any late rule look right. */
    private static final double MOST_FULL = 0.9;
    /** The shortest gaps between batches are a teardown if they are this much alike. */
    private static final double EVEN_GAPS = 1.25;

    /** The best one. A delay before the step is only assumed where it explains the batches clearly better. */
    static Explanation of(List<List<ObservedBatch>> pools, Idleness idleness, ShiftPlan shifts) {
        List<ReplayedInstance> steps = ObservedBatch.steps(all(pools));
        Idleness plain = idleness.withBatches(steps, 0);
        SortedMap<Long, Idleness> byTeardown = new TreeMap<>(Map.of(0L, plain));
        byTeardown.computeIfAbsent(teardown(all(pools), plain, shifts), millis -> idleness.withBatches(steps, millis));
        IdentityHashMap<LoggedInstance, Long> ready = new IdentityHashMap<>();
        steps.forEach(step -> ready.put(step.instance(), step.enabled()));
        BiFunction<List<List<ObservedBatch>>, Idleness, RuleReplay> replays = (some, idle) ->
                new RuleReplay(some, instance -> ready.getOrDefault(instance, instance.start()), idle, shifts);
        Explanation best = search(pools, byTeardown, replays, 0, PRICE_OF_A_PART);
        if (best.error > PRICE_OF_A_DELAY
                && steps.stream().allMatch(step -> step.instance().enabled() == LoggedInstance.UNKNOWN)) {
            best = best.orBetter(HiddenDelays.fixed(pools)
                    .map(other -> search(other, byTeardown, replays, PRICE_OF_A_DELAY, PRICE_OF_A_PART))
                    .orElse(best));
            best = best.orBetter(HiddenDelays.varying(pools, plain)
                    .map(other -> search(other, byTeardown, replays, PRICE_OF_A_DELAY, PRICE_AMID_NOISE))
                    .orElse(best));
        }
        return best;
    }

    /** Its error as a share of that of having no rule. */
    double doubt() {
        return error / Math.max(PRICE_OF_A_PART, replay.error(Rule.NONE, UNLIMITED, Double.POSITIVE_INFINITY));
    }

    Explanation with(Rule other) {
        return new Explanation(pools, replay, other, maxSize, teardown, error);
    }

    static List<ObservedBatch> all(List<List<ObservedBatch>> pools) {
        return pools.stream().flatMap(List::stream).toList();
    }

    private Explanation orBetter(Explanation other) {
        return other.error < error ? other : this;
    }

    private static Explanation search(
            List<List<ObservedBatch>> pools,
            SortedMap<Long, Idleness> byTeardown,
            BiFunction<List<List<ObservedBatch>>, Idleness, RuleReplay> replays,
            double price,
            double perPart) {
        List<ObservedBatch> batches = all(pools);
        List<Rule> rules = CandidateRules.of(batches);
        int largest = batches.stream().mapToInt(ObservedBatch::size).max().orElseThrow();
        long full = batches.stream().filter(batch -> batch.size() == largest).count();
        boolean oftenFull = full >= LEAST_FULL_BATCHES && full <= MOST_FULL * batches.size();
        Explanation best = null;
        for (Map.Entry<Long, Idleness> teardown : byTeardown.entrySet()) {
            RuleReplay replay = replays.apply(pools, teardown.getValue());
            for (int maxSize : oftenFull ? List.of(UNLIMITED, largest) : List.of(UNLIMITED)) {
                int options = Long.signum(teardown.getKey()) + (maxSize == UNLIMITED ? 0 : 1);
                for (Rule rule : rules) {
                    double total = price
                            + PRICE_OF_A_GROUP * (rule.groups().size() - 1)
                            + perPart * (options + Math.max(0, parts(rule) - 1))
                            + (parts(rule) > 0 ? PRICE_OF_A_PART : 0);
                    double toBeat = best == null ? Double.POSITIVE_INFINITY : best.error;
                    total += replay.error(rule, maxSize, toBeat - total);
                    if (total < toBeat) {
                        best = new Explanation(pools, replay, rule, maxSize, teardown.getKey(), total);
                    }
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    /** A timetable counts for more with each departure beyond two. */
    private static int parts(Rule rule) {
        return rule.groups().stream()
                .mapToInt(group -> group.conditions().size()
                        + Math.max(0, group.departures().size() - 2))
                .sum();
    }

    /** The time for which a resource always rests after a batch, if it often rests no longer; otherwise 0. */
    private static long teardown(List<ObservedBatch> batches, Idleness idleness, ShiftPlan shifts) {
        Sample gaps = Sample.of(batches, batch -> (double) shifts.hoursOf(batch.first())
                .between(idleness.freeSince(batch.first()), batch.first().start()));
        double usual = gaps.quantile(0.1);
        return usual > Idleness.CHANGEOVER && usual <= EVEN_GAPS * gaps.quantile(0.02)
                ? Math.round(usual / 1000) * 1000
                : 0;
    }
}
