package io.batchfront.simulation.engine;

import io.batchfront.model.InputException;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.Execution;
import io.batchfront.simulation.calendar.CrispCalendar;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.longrun.LongRun;
import io.batchfront.simulation.pool.Outlet;
import io.batchfront.simulation.random.Sampler;
import io.batchfront.simulation.resource.ResourcePicker;
import io.batchfront.simulation.resource.Workforce;
import org.jspecify.annotations.Nullable;

/** Books a batch on a resource: fixes when its members start and end, counts its cost, and schedules its end. */
final class BatchScheduler implements Outlet {
    private static final WorkCalendar ALWAYS_OPEN = WorkCalendar.of(WeeklyCalendar.ALWAYS);

    private final CompiledModel model;
    private final boolean hasUrgency;
    private final Workforce workforce;
    private final CompiledOptions[] optionsOfActivity;
    private final ResourcePicker picker;
    private final Slots<Instance> instances;
    private final Slots<Case> cases;
    private final EventQueue events;
    private final KpiAccumulator sums;
    private final Batch batch;
    private final long horizon;

    private @Nullable Observer observer;
    private @Nullable LongRun longRun;

    /** Of the batch that is being booked. */
    private int measuredMembers;

    BatchScheduler(
            CompiledModel model,
            ResourcePicker picker,
            Slots<Instance> instances,
            Slots<Case> cases,
            EventQueue events,
            KpiAccumulator sums) {
        this.model = model;
        this.hasUrgency = model.urgent() != null;
        this.workforce = model.workforce();
        this.optionsOfActivity = model.options().toArray(CompiledOptions[]::new);
        this.picker = picker;
        this.instances = instances;
        this.cases = cases;
        this.events = events;
        this.sums = sums;
        this.batch = new Batch(instances, cases);
        this.horizon = picker.horizon();
    }

    void reportTo(@Nullable Observer runObserver, @Nullable LongRun steering) {
        observer = runObserver;
        longRun = steering;
        batch.longRun = steering;
    }

    @Override
    public void leftBehind(int activity, long spell) {
        if (longRun != null) {
            longRun.leftBehind(activity, spell);
        }
    }

    @Override
    public void release(Instance first, int size, long now) {
        book(first, size, now, picker.pick(first.activity, now, oldest(first).randomKey), now);
    }

    @Override
    public int freeResource(int activity, long now, long randomKey) {
        return picker.pickFree(activity, now, randomKey);
    }

    @Override
    public long nextFreeResource() {
        return picker.nextFree();
    }

    @Override
    public void start(Instance first, int size, int resource, long now) {
        book(first, size, now, resource, now);
    }

    /**
     * What {@link #release} does for a batch of one. Most instances go this way, so the usual case has a path without loops:
     * fixed hours, no teardown, and nobody observing.
     */
    void releaseAlone(Instance alone, Case owner, long now) {
        int resource = picker.pick(alone.activity, now, alone.randomKey);
        CompiledOptions options = optionsOfActivity[alone.activity];
        if (!(workforce.calendar(resource) instanceof CrispCalendar hours)
                || !options.isPlainAlone
                || observer != null) {
            book(alone, 1, now, resource, now);
            return;
        }
        long work = options.setupMillis
                + workforce.duration(alone.activity, resource).millis(alone.randomKey, options.scaleAlone);
        long freeAt = picker.freeAt(resource);
        long ready = Math.max(now, freeAt);
        long start = hours.firstChance(ready);
        long end = work <= hours.nextClosing(ready) - start ? start + work : hours.finish(start, work, alone.randomKey);
        if (end > horizon) {
            throw ranOut(alone);
        }
        if (longRun != null) {
            longRun.booked(alone.activity, 1, work, resource, freeAt > now, now);
        }
        picker.book(resource, end, alone.randomKey);
        events.add(end, alone.id);
        owner.firstStart = Math.min(owner.firstStart, start);
        owner.lastEnd = Math.max(owner.lastEnd, end);
        if (owner.measured) {
            sums.instances++;
            sums.batches++;
            sums.waiting += (double) (start - now);
            sums.idle += (double) (end - start - work);
            sums.work += (double) work;
            sums.batchCycle += (double) (end - now);
            sums.cost += options.costAlone + workforce.costPerMilli(resource) * work;
        }
    }

    /** The member whose key the batch's own draws have. */
    Instance oldest(Instance first) {
        Instance oldest = first;
        if (hasUrgency) {
            for (Instance member = batch.after(first); member != null; member = batch.after(member)) {
                oldest = member.sequence < oldest.sequence ? member : oldest;
            }
        }
        return oldest;
    }

    void book(Instance first, int size, long released, int resource, long now) {
        CompiledOptions options = optionsOfActivity[first.activity];
        Instance oldest = oldest(first);
        long randomKey = oldest.randomKey;
        long membersWork = drawWork(first, size, options, workforce.duration(first.activity, resource));
        WorkCalendar hours = workforce.calendar(resource);
        long start = hours.start(Math.max(now, picker.freeAt(resource)), randomKey);
        WorkCalendar calendar = options.interruptible ? hours : ALWAYS_OPEN;
        boolean oneByOne = size > 1 && options.execution == Execution.SEQUENTIAL;
        measuredMembers = 0;
        long end = oneByOne
                ? runOneByOne(first, start, options.setupMillis, calendar, randomKey)
                : runTogether(first, start, membersWork, calendar, randomKey);
        long free = options.teardownMillis == 0 || end > horizon
                ? end
                : calendar.finish(calendar.resume(end, randomKey), options.teardownMillis, randomKey);
        if (free > horizon) {
            throw ranOut(first);
        }
        long work = membersWork + options.teardownMillis;
        if (longRun != null) {
            longRun.booked(first.activity, size, work, resource, released < now || picker.freeAt(resource) > now, now);
        }
        picker.book(resource, free, randomKey);

        double cost = options.cost(size) + workforce.costPerMilli(resource) * work;
        double share = measuredMembers == size ? 1 : (double) measuredMembers / size;
        sums.instances += measuredMembers;
        sums.batches += share;
        sums.work += share * work;
        sums.batchCycle += share * (end - oldest.enabled);
        sums.cost += share * cost;
        if (observer != null) {
            Batch booked = batch.of(
                    first, size, share, resource, oldest.enabled, released, end, work, end - start - membersWork, cost);
            if (measuredMembers > 0) {
                observer.booked(booked);
            } else {
                observer.bookedUnmeasured(booked);
            }
        }
        if (oneByOne) {
            scheduleEach(first);
        } else {
            events.add(end, first.id);
        }
    }

    /** Draws each member's duration, and returns the batch's working time without its teardown. */
    private long drawWork(Instance first, int size, CompiledOptions options, Sampler duration) {
        double scale = options.durationScale(size);
        first.work = duration.millis(first.randomKey, scale);
        if (size == 1 && options.factor <= 1) {
            return options.setupMillis + first.work;
        }
        long longest = first.work;
        long sum = first.work;
        for (int id = first.next; id != Instance.NONE; ) {
            Instance member = instances.get(id);
            id = member.next;
            member.work = duration.millis(member.randomKey, scale);
            longest = Math.max(longest, member.work);
            sum = Math.min(sum + member.work, WorkCalendar.HORIZON);
        }
        if (options.execution == Execution.PARALLEL) {
            return options.setupMillis + longest;
        }
        long work = options.execution == Execution.SEQUENTIAL
                ? sum
                : Math.max(longest, Math.min(Math.round(options.factor * sum), WorkCalendar.HORIZON));
        return options.setupMillis + work;
    }

    private long runTogether(Instance first, long start, long work, WorkCalendar calendar, long randomKey) {
        long end = calendar.finish(start, work, randomKey);
        // Kept in locals, so that one member does not wait for the last one's stores.
        double waiting = sums.waiting;
        double idle = sums.idle;
        int measured = 0;
        for (int id = first.id; id != Instance.NONE; ) {
            Instance member = instances.get(id);
            if (place(member, start, end)) {
                measured++;
                waiting += (double) (start - member.enabled);
                idle += (double) (end - start - work);
            }
            id = member.next;
        }
        sums.waiting = waiting;
        sums.idle = idle;
        measuredMembers = measured;
        return end;
    }

    private long runOneByOne(Instance first, long start, long setup, WorkCalendar calendar, long randomKey) {
        long end = calendar.finish(start, setup + first.work, randomKey);
        run(first, start, end, setup + first.work);
        for (Instance member = batch.after(first); member != null && end <= horizon; member = batch.after(member)) {
            long resumed = calendar.resume(end, randomKey);
            end = calendar.finish(resumed, member.work, randomKey);
            run(member, resumed, end, member.work);
        }
        return end;
    }

    private void run(Instance member, long start, long end, long work) {
        if (place(member, start, end)) {
            measuredMembers++;
            sums.waiting += (double) (start - member.enabled);
            sums.idle += (double) (end - start - work);
        }
    }

    /** Fixes a member's times, and tells whether it is measured. */
    private boolean place(Instance member, long start, long end) {
        member.start = start;
        member.end = end;
        Case owner = cases.get(member.caseSlot);
        owner.firstStart = Math.min(owner.firstStart, start);
        owner.lastEnd = Math.max(owner.lastEnd, end);
        return owner.measured;
    }

    /** An event ends all instances that are linked to it, so these are unlinked. */
    private void scheduleEach(Instance first) {
        for (int id = first.id; id != Instance.NONE; ) {
            Instance member = instances.get(id);
            id = member.next;
            member.next = Instance.NONE;
            events.add(member.end, member.id);
        }
    }

    private InputException ranOut(Instance instance) {
        return Clock.ranOut("task '" + model.activities().get(instance.activity).name() + "'", horizon);
    }
}
