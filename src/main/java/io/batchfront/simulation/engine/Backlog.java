package io.batchfront.simulation.engine;

import io.batchfront.simulation.pool.Outlet;
import io.batchfront.simulation.resource.ResourcePicker;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** In a model with priorities, released batches queue here until a resource is free, the most urgent first. */
final class Backlog implements Outlet {

    private record Waiting(int priority, long order, Instance first, int size, long released) {}

    private static final Comparator<Waiting> MOST_URGENT_FIRST =
            Comparator.comparingInt(Waiting::priority).thenComparingLong(Waiting::order);

    private final List<PriorityQueue<Waiting>> queues;
    private final ResourcePicker picker;
    private final BatchScheduler scheduler;
    private final Slots<Instance> instances;
    private final Slots<Case> cases;

    private long order;
    private long nextFree;

    Backlog(
            int activities,
            ResourcePicker picker,
            BatchScheduler scheduler,
            Slots<Instance> instances,
            Slots<Case> cases) {
        this.queues = Stream.generate(() -> new PriorityQueue<>(MOST_URGENT_FIRST))
                .limit(activities)
                .toList();
        this.picker = picker;
        this.scheduler = scheduler;
        this.instances = instances;
        this.cases = cases;
    }

    void reset() {
        queues.forEach(PriorityQueue::clear);
        nextFree = Clock.NEVER;
    }

    /** When a resource that waiting work needs comes free. */
    long nextFree() {
        return nextFree;
    }

    @Override
    public void release(Instance first, int size, long now) {
        int priority = Integer.MAX_VALUE;
        for (int id = first.id; id != Instance.NONE; id = instances.get(id).next) {
            priority = Math.min(priority, cases.get(instances.get(id).caseSlot).priority);
        }
        queues.get(first.activity).add(new Waiting(priority, order++, first, size, now));
    }

    /** Work that queues here was released earlier, and so has the first claim. */
    @Override
    public int freeResource(int activity, long now, long randomKey) {
        serve(now);
        return scheduler.freeResource(activity, now, randomKey);
    }

    @Override
    public long nextFreeResource() {
        return scheduler.nextFreeResource();
    }

    @Override
    public void start(Instance first, int size, int resource, long now) {
        scheduler.start(first, size, resource, now);
    }

    @Override
    public void leftBehind(int activity, long spell) {
        scheduler.leftBehind(activity, spell);
    }

    /** Gives every free resource the most urgent work that it can do. */
    void serve(long now) {
        for (Waiting work = mostUrgentServable(now); work != null; work = mostUrgentServable(now)) {
            queues.get(work.first().activity).remove();
            scheduler.book(work.first(), work.size(), work.released(), resourceFor(work, now), now);
        }
    }

    private @Nullable Waiting mostUrgentServable(long now) {
        Waiting best = null;
        nextFree = Clock.NEVER;
        for (int activity = 0; activity < queues.size(); activity++) {
            Waiting head = queues.get(activity).peek();
            if (head != null) {
                long freeAt = picker.freeAt(resourceFor(head, now));
                if (freeAt > now) {
                    nextFree = Math.min(nextFree, freeAt);
                } else if (best == null || MOST_URGENT_FIRST.compare(head, best) < 0) {
                    best = head;
                }
            }
        }
        return best;
    }

    private int resourceFor(Waiting work, long now) {
        return picker.pick(work.first().activity, now, scheduler.oldest(work.first()).randomKey);
    }
}
