package io.batchfront.simulation.engine;

import io.batchfront.policy.Execution;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.random.Sampler;
import io.batchfront.simulation.resource.ResourcePicker;
import io.batchfront.simulation.resource.Workforce;
import org.jspecify.annotations.Nullable;

/** Books a batch on a resource: fixes when its members start and end, counts its cost, and schedules its end. */
final class BatchScheduler implements Pools.Outlet {
    private final CompiledModel model;
    private final Workforce workforce;
    private final BatchTerms[] termsOfActivity;
    private final ResourcePicker picker;
    private final Slots<Instance> instances;
    private final Slots<Case> cases;
    private final EventQueue events;
    private final KpiAccumulator sums;
    private final Batch batch;
    private final long horizon;

    private @Nullable Observer observer;

    BatchScheduler(
            CompiledModel model,
            ResourcePicker picker,
            Slots<Instance> instances,
            Slots<Case> cases,
            EventQueue events,
            KpiAccumulator sums) {
        this.model = model;
        this.workforce = model.workforce();
        this.termsOfActivity = model.terms().toArray(BatchTerms[]::new);
        this.picker = picker;
        this.instances = instances;
        this.cases = cases;
        this.events = events;
        this.sums = sums;
        this.batch = new Batch(instances, cases);
        this.horizon = picker.horizon();
    }

    void reportTo(@Nullable Observer runObserver) {
        observer = runObserver;
    }

    @Override
    public void release(Instance oldest, int size, long now) {
        book(oldest, size, now, picker.pick(oldest.activity, now, oldest.randomKey), now);
    }

    void book(Instance oldest, int size, long released, int resource, long now) {
        BatchTerms terms = termsOfActivity[oldest.activity];
        WorkCalendar calendar = workforce.calendar(resource);
        long work = drawWork(oldest, size, terms, workforce.duration(oldest.activity, resource));
        long start = calendar.start(Math.max(now, picker.freeAt(resource)), oldest.randomKey);
        boolean oneByOne = size > 1 && terms.execution == Execution.SEQUENTIAL;
        long end = oneByOne
                ? runOneByOne(oldest, start, terms.setupMillis, calendar)
                : runTogether(oldest, start, work, calendar);
        if (end > horizon) {
            throw Clock.ranOut(
                    "task '" + model.activities().get(oldest.activity).name() + "'", horizon);
        }
        picker.book(resource, end, oldest.randomKey);

        double cost = terms.cost(size) + workforce.costPerMilli(resource) * work;
        sums.instances += size;
        sums.batches++;
        sums.work += (double) work;
        sums.batchCycle += (double) (end - oldest.enabled);
        sums.cost += cost;
        if (observer != null) {
            batch.oldest = oldest.id;
            batch.size = size;
            batch.resource = resource;
            batch.released = released;
            batch.end = end;
            batch.work = work;
            batch.cost = cost;
            observer.booked(batch);
        }
        if (oneByOne) {
            scheduleEach(oldest);
        } else {
            events.add(end, oldest.id);
        }
    }

    /** Draws each member's duration, and returns the batch's working time. */
    private long drawWork(Instance oldest, int size, BatchTerms terms, Sampler duration) {
        double scale = terms.durationScale(size);
        oldest.work = duration.millis(oldest.randomKey, scale);
        if (size == 1 && terms.factor <= 1) {
            return terms.setupMillis + oldest.work;
        }
        long longest = oldest.work;
        long sum = oldest.work;
        for (Instance member = batch.after(oldest); member != null; member = batch.after(member)) {
            member.work = duration.millis(member.randomKey, scale);
            longest = Math.max(longest, member.work);
            sum = Math.min(sum + member.work, WorkCalendar.HORIZON);
        }
        long work = switch (terms.execution) {
            case PARALLEL -> longest;
            case SEQUENTIAL -> sum;
            case HYBRID -> Math.max(longest, Math.min(Math.round(terms.factor * sum), WorkCalendar.HORIZON));
        };
        return terms.setupMillis + work;
    }

    private long runTogether(Instance oldest, long start, long work, WorkCalendar calendar) {
        long end = calendar.finish(start, work, oldest.randomKey);
        for (Instance member = oldest; member != null; member = batch.after(member)) {
            run(member, start, end, work);
        }
        return end;
    }

    private long runOneByOne(Instance oldest, long start, long setup, WorkCalendar calendar) {
        long end = calendar.finish(start, setup + oldest.work, oldest.randomKey);
        run(oldest, start, end, setup + oldest.work);
        for (Instance member = batch.after(oldest); member != null && end <= horizon; member = batch.after(member)) {
            long resumed = calendar.resume(end, oldest.randomKey);
            end = calendar.finish(resumed, member.work, oldest.randomKey);
            run(member, resumed, end, member.work);
        }
        return end;
    }

    private void run(Instance member, long start, long end, long work) {
        member.start = start;
        member.end = end;
        sums.waiting += (double) (start - member.enabled);
        sums.idle += (double) (end - start - work);
        Case owner = cases.get(member.caseSlot);
        owner.firstStart = Math.min(owner.firstStart, start);
        owner.lastEnd = Math.max(owner.lastEnd, end);
    }

    /** An event ends all instances that are linked to it, so these are unlinked. */
    private void scheduleEach(Instance oldest) {
        for (int id = oldest.id; id != Instance.NONE; ) {
            Instance member = instances.get(id);
            id = member.next;
            member.next = Instance.NONE;
            events.add(member.end, member.id);
        }
    }
}
