package io.batchfront.simulation.resource;

import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.random.RandomKey;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the resource for a batch and keeps the bookings of one run. */
public final class ResourcePicker {
    public static final int NONE = -1;

    private static final long PICKING = -5;

    private final Workforce workforce;
    private final boolean earliestStart;
    private final long[] firstOpening;
    private final long[] freeAt;
    private final IdleOrder idleOrder;
    private final @Nullable Multitaskers multitaskers;
    private final int[] free;
    private long nextFree;

    /** Without {@code earliestStart} it picks the resource that has been idle longest, even if that is off duty. */
    public ResourcePicker(Workforce workforce, long runStart, boolean earliestStart) {
        this.workforce = workforce;
        this.earliestStart = earliestStart;
        firstOpening = IntStream.range(0, workforce.size())
                .mapToLong(resource -> workforce.calendar(resource).firstChance(runStart))
                .toArray();
        freeAt = firstOpening.clone();
        free = new int[workforce.size()];
        idleOrder = new IdleOrder(workforce, freeAt);
        multitaskers = workforce.multitasks() ? new Multitaskers(workforce) : null;
    }

    public void reset() {
        System.arraycopy(firstOpening, 0, freeAt, 0, freeAt.length);
        idleOrder.reset();
        if (multitaskers != null) {
            multitaskers.reset();
        }
    }

    /** No booking may end later. */
    public long horizon() {
        return Math.min(WorkCalendar.HORIZON, idleOrder.horizon());
    }

    public int pick(int activity, long now, long randomKey) {
        if (earliestStart) {
            return soonest(activity, now, randomKey);
        }
        return multitaskers == null ? idleOrder.first(activity) : anyFree(activity, now, randomKey);
    }

    /** One of those that have no work booked and are in their usual hours, chosen as by {@link #pick}; or {@link #NONE}. */
    public int pickFree(int activity, long now, long randomKey) {
        boolean anyOne = multitaskers != null && !earliestStart;
        int longestIdle = idleOrder.first(activity);
        nextFree = onDutyFrom(longestIdle, now);
        // None of the others comes free earlier than this one.
        if (nextFree == Math.max(now, freeAt[longestIdle]) && (nextFree > now || !anyOne)) {
            return nextFree == now ? longestIdle : NONE;
        }
        int count = 0;
        int best = NONE;

        long limit = nextFree;
        int[] candidates = workforce.candidates(activity);
        for (int i = nextAtMost(freeAt, candidates, 0, limit);
                i < candidates.length;
                i = nextAtMost(freeAt, candidates, i + 1, limit)) {
            int resource = candidates[i];
            if (anyOne || best == NONE || idleLonger(resource, best)) {
                long from = onDutyFrom(resource, now);
                nextFree = Math.min(nextFree, from);
                if (from == now) {
                    best = resource;
                    free[count++] = resource;
                }
                limit = anyOne || best == NONE ? nextFree : freeAt[best];
            }
        }
        return anyOne && count > 0 ? free[RandomKey.below(RandomKey.of(randomKey, PICKING), count)] : best;
    }

    /** A loop of its own, without calls, which a compiler keeps in registers even if it has no profile. */
    private static int nextAtMost(long[] times, int[] candidates, int from, long limit) {
        int i = from;
        while (i < candidates.length && times[candidates[i]] > limit) {
            i++;
        }
        return i;
    }

    /** After {@link #pickFree} has found none: the earliest instant at which it can find one. */
    public long nextFree() {
        return nextFree;
    }

    private long onDutyFrom(int resource, long now) {
        return workforce.calendar(resource).usualHours().firstChance(Math.max(now, freeAt[resource]));
    }

    public long freeAt(int resource) {
        return freeAt[resource];
    }

    public void book(int resource, long end, long randomKey) {
        freeAt[resource] = multitaskers == null ? end : multitaskers.take(resource, freeAt[resource], end, randomKey);
        idleOrder.book(resource);
    }

    private int anyFree(int activity, long now, long randomKey) {
        int count = 0;
        for (int resource : workforce.candidates(activity)) {
            if (freeAt[resource] <= now) {
                free[count++] = resource;
            }
        }
        return count == 0 ? idleOrder.first(activity) : free[RandomKey.below(RandomKey.of(randomKey, PICKING), count)];
    }

    /** Among those that can start equally soon, the one idle longest. */
    private int soonest(int activity, long now, long randomKey) {
        int best = idleOrder.first(activity);
        long bestStart = startOf(best, now, randomKey);
        if (bestStart == Math.max(now, freeAt[best])) {
            return best;
        }
        for (int resource : workforce.candidates(activity)) {
            if (freeAt[resource] <= bestStart) {
                long start = startOf(resource, now, randomKey);
                if (start < bestStart || (start == bestStart && idleLonger(resource, best))) {
                    best = resource;
                    bestStart = start;
                }
            }
        }
        return best;
    }

    private long startOf(int resource, long now, long randomKey) {
        return workforce.calendar(resource).start(Math.max(now, freeAt[resource]), randomKey);
    }

    private boolean idleLonger(int resource, int other) {
        return freeAt[resource] < freeAt[other]
                || (freeAt[resource] == freeAt[other] && idleOrder.bookedBefore(resource, other));
    }
}
