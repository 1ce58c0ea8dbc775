package io.batchfront.discovery.batching;

import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.staff.Idleness;
import io.batchfront.model.calendar.Week;
import io.batchfront.policy.ReleaseRule;
import io.batchfront.policy.Rule;
import java.util.List;

/** Runs activation rules on an activity's real enablements, to see which would have released its real batches. */
final class RuleReplay {

    /** A rule that has not fired by this many times a batch's size is wrong enough. */
    private static final int OVERSHOOT = 4;

    record Release(long time, int size) {}

    /** A real batch was released between {@code earliest} and its start. */
    private record Observed(ObservedBatch batch, long oldest, long earliest) {}

    private final long[] enablements;
    private final List<Observed> observed;
    private final double waited;

    RuleReplay(List<ObservedBatch> batches, Idleness idleness) {
        enablements = batches.stream()
                .flatMap(batch -> batch.members().stream())
                .mapToLong(ReplayedInstance::enabled)
                .sorted()
                .toArray();
        observed = ObservedBatch.sample(batches).stream()
                .map(batch -> new Observed(
                        batch, batch.oldest(), Math.max(batch.newest(), idleness.lastBefore(batch.first()))))
                .toList();
        waited = 1.0
                + observed.stream()
                        .mapToLong(one -> one.batch().first().start() - one.oldest())
                        .sum();
    }

    /** The error in release times as a share of all waiting, plus the error in sizes as a share of all instances. */
    double error(Rule rule) {
        ReleaseRule compiled = new ReleaseRule(rule.groups());
        double missedTime = 0;
        double missedMembers = 0;
        double members = 0;
        for (Observed one : observed) {
            Release release = rule.isNone() ? new Release(one.oldest(), 1) : release(compiled, one.batch());
            missedTime += (double) Math.max(
                    0,
                    Math.max(
                            one.earliest() - release.time(),
                            release.time() - one.batch().first().start()));
            missedMembers += Math.abs(release.size() - one.batch().size());
            members += one.batch().size();
        }
        return missedTime / waited + missedMembers / members;
    }

    /** The pool starts afresh at each real batch, so that one odd batch does not put all later ones out of step. */
    Release release(Rule rule, ObservedBatch batch) {
        return release(new ReleaseRule(rule.groups()), batch);
    }

    private Release release(ReleaseRule rule, ObservedBatch batch) {
        int first = firstAt(batch.oldest());
        int last = Math.min(enablements.length - 1, first + OVERSHOOT * batch.size() + OVERSHOOT);
        for (int newest = first; ; newest++) {
            long time = rule.due(newest - first + 1, enablements[first], enablements[newest], enablements[newest]);
            if (newest == last || time < enablements[newest + 1]) {
                return new Release(time == ReleaseRule.NEVER ? enablements[newest] : time, newest - first + 1);
            }
        }
    }

    static int hourOf(long time) {
        return Math.floorMod(time, Week.DAY) / Week.HOUR;
    }

    static int dayOf(long time) {
        return Math.floorMod(time, Week.LENGTH) / Week.DAY;
    }

    private int firstAt(long time) {
        int low = 0;
        int high = enablements.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (enablements[middle] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
