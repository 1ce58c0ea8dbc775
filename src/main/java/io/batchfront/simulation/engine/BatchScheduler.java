package io.batchfront.simulation.engine;

import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.Execution;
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
            throw Clock.ranOut("task '" + model.activities().get(first.activity).name() + "'", horizon);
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
        if (observer != null && measuredMembers > 0) {
            batch.measuredShare = share;
            batch.first = first.id;
            batch.size = size;
            batch.resource = resource;
            batch.firstEnabled = oldest.enabled;
            batch.released = released;
            batch.end = end;
            batch.work = work;
            batch.pause = end - start - membersWork;
            batch.cost = cost;
            observer.booked(batch);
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
        for (Instance member = batch.after(first); member != null; member = batch.after(member)) {
            member.work = duration.millis(member.randomKey, scale);
            longest = Math.max(longest, member.work);
            sum = Math.min(sum + member.work, WorkCalendar.HORIZON);
        }
        long work = switch (options.execution) {
            case PARALLEL -> longest;
            case SEQUENTIAL -> sum;
            case HYBRID -> Math.max(longest, Math.min(Math.round(options.factor * sum), WorkCalendar.HORIZON));
        };
        return options.setupMillis + work;
    }

    private long runTogether(Instance first, long start, long work, WorkCalendar calendar, long randomKey) {
        long end = calendar.finish(start, work, randomKey);
        for (Instance member = first; member != null; member = batch.after(member)) {
            run(member, start, end, work);
        }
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
        member.start = start;
        member.end = end;
        Case owner = cases.get(member.caseSlot);
        if (owner.measured) {
            measuredMembers++;
            sums.waiting += (double) (start - member.enabled);
            sums.idle += (double) (end - start - work);
        }
        owner.firstStart = Math.min(owner.firstStart, start);
        owner.lastEnd = Math.max(owner.lastEnd, end);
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
}
