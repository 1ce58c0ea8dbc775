package io.batchfront.discovery.batching;

import io.batchfront.discovery.calendar.OpenHours;
import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.staff.Idleness;
import io.batchfront.discovery.staff.ShiftPlan;
import io.batchfront.policy.ReleaseRule;
import io.batchfront.policy.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;

/** Runs activation rules on an activity's real enablements, to see which would have released its real batches. */
final class RuleReplay {
    /** A rule that has not fired by this many times a batch's size is wrong enough. */
    private static final int OVERSHOOT = 4;
    /** No batch counts for more than this many usual waits, so that a holiday or a breakdown decides nothing. */
    private static final int WORST_MISS = 3;

    /** @param held when the rule first held, had a resource been free */
    private record Release(long held, long time, int size) {}

    /**
     * A real batch, whose resource was last idle at {@code idleUntil}, and free since {@code free}.
     *
     * @param enablements of its pool, in order; its oldest member's is at {@code first}
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Observed(
            ObservedBatch batch, long[] enablements, int first, long idleUntil, long free, OpenHours hours) {
        long start() {
            return batch.first().start();
        }

        long oldest() {
            return enablements[first];
        }
    }

    private record Compiled(ReleaseRule regardless, ReleaseRule whenFree) {
        Compiled(Rule rule) {
            this(ReleaseRule.of(rule, false), ReleaseRule.of(rule, true));
        }
    }

    private final List<Observed> all = new ArrayList<>();
    private final List<Observed> judged;
    private final double waited;
    private final int members;

    /**
     * @param pools the batches of each pool
     * @param ready when an instance seems to have been enabled, without any hidden delay
     */
    RuleReplay(
            List<List<ObservedBatch>> pools,
            ToLongFunction<LoggedInstance> ready,
            Idleness idleness,
            ShiftPlan shifts) {
        for (List<ObservedBatch> batches : pools) {
            // Of instances that were enabled together, those that left in an earlier batch come first.
            List<ReplayedInstance> steps = ObservedBatch.steps(batches).stream()
                    .sorted(Comparator.comparingLong(ReplayedInstance::enabled)
                            .thenComparingLong(ReplayedInstance::start))
                    .toList();
            long[] enablements =
                    steps.stream().mapToLong(ReplayedInstance::enabled).toArray();
            IdentityHashMap<ReplayedInstance, Integer> places = new IdentityHashMap<>();
            steps.forEach(step -> places.put(step, places.size()));
            for (ObservedBatch batch : batches) {
                int first = batch.members().stream()
                        .mapToInt(step -> places.getOrDefault(step, 0))
                        .min()
                        .orElseThrow();
                all.add(new Observed(
                        batch,
                        enablements,
                        first,
                        idleness.lastBefore(batch.first()),
                        idleness.freeSince(batch.first()),
                        shifts.hoursOf(batch.first())));
            }
        }
        judged = ObservedBatch.sample(all);
        members = judged.stream().mapToInt(one -> one.batch().size()).sum();
        // From the end of the work before, so that errors compare whatever delay is taken to come in between.
        waited = 1.0
                + judged.stream()
                        .mapToLong(one -> one.hours()
                                .between(
                                        Math.min(
                                                one.oldest(),
                                                one.batch().members().stream()
                                                        .mapToLong(step -> ready.applyAsLong(step.instance()))
                                                        .min()
                                                        .orElseThrow()),
                                        one.start()))
                        .sum();
    }

    /**
     * The error in release times as a share of all waiting in open hours, plus that in sizes as a share of all instances.
     *
     * @param enough counting stops once the error is past this
     */
    double error(Rule rule, int maxSize, double enough) {
        Compiled compiled = new Compiled(rule);
        double early = 0;
        double late = 0;
        double missedMembers = 0;
        double error = 0;
        for (Observed one : judged) {
            Release release = rule.isNone() ? new Release(one.oldest(), one.oldest(), 1) : release(compiled, one);
            double worst = WORST_MISS * waited / judged.size();
            early += Math.max(0, Math.min(worst, (double) one.hours().between(release.held(), one.idleUntil())));
            late += Math.max(0, Math.min(worst, (double) one.hours().between(one.start(), release.time())));
            missedMembers +=
                    Math.abs(Math.min(maxSize, release.size()) - one.batch().size());
            // A rule that errs as much early as late at least keeps the mean wait.
            error = Math.max(early, late) / waited + missedMembers / members;
            if (error > enough) {
                break;
            }
        }
        return error;
    }

    /** Until when the rule explains the wait of each instance. */
    void releases(Rule rule, BiConsumer<LoggedInstance, Long> sink) {
        Compiled compiled = new Compiled(rule);
        for (Observed one : all) {
            long released = Math.min(
                    one.start(),
                    Math.max(one.batch().newest(), release(compiled, one).held()));
            one.batch().members().forEach(step -> sink.accept(step.instance(), Math.max(released, step.enabled())));
        }
    }

    /** The pool starts afresh at each real batch, so that one odd batch does not put all later ones out of step. */
    private static Release release(Compiled rule, Observed one) {
        long[] enablements = one.enablements();
        int last = Math.min(
                enablements.length - 1, one.first() + OVERSHOOT * one.batch().size() + OVERSHOOT);
        long firstHeld = ReleaseRule.NEVER;
        for (int newest = one.first(); ; newest++) {
            int size = newest - one.first() + 1;
            long now = enablements[newest];
            long next = newest == last ? ReleaseRule.NEVER : enablements[newest + 1];
            long time = rule.regardless().due(size, one.oldest(), now, now);
            long held = rule.whenFree().due(size, one.oldest(), now, now);
            if (held < next) {
                firstHeld = Math.min(firstHeld, held);
                long free = one.hours().nextOpen(Math.max(held, one.free()));
                time = Math.min(
                        time,
                        rule.whenFree().due(size, one.oldest(), now, Math.min(free, Math.max(held, one.start()))));
            }
            if (time < next || newest == last) {
                long released = time == ReleaseRule.NEVER ? now : time;
                return new Release(Math.min(firstHeld, released), released, size);
            }
        }
    }
}
