package io.batchfront.simulation;

import io.batchfront.policy.Execution;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.random.Sampler;
import io.batchfront.simulation.resource.ResourcePicker;
import io.batchfront.simulation.resource.Workforce;
import org.jspecify.annotations.Nullable;

/** Books a batch on a resource: fixes when its members start and end, counts its cost, and schedules its end. */
final class Dispatcher implements Pools.Outlet {
    private final CompiledModel model;
    private final Workforce workforce;
    private final BatchTerms[] termsOfActivity;
    private final ResourcePicker picker;
    private final Slots<Instance> instances;
    private final Slots<Case> cases;
    private final EventQueue events;
    private final Tally tally;
    private final Batch batch;
    private final long horizon;

    private @Nullable Observer observer;

    Dispatcher(
            CompiledModel model,
            ResourcePicker picker,
            Slots<Instance> instances,
            Slots<Case> cases,
            EventQueue events,
            Tally tally) {
        this.model = model;
        this.workforce = model.workforce();
        this.termsOfActivity = model.terms().toArray(BatchTerms[]::new);
        this.picker = picker;
        this.instances = instances;
        this.cases = cases;
        this.events = events;
        this.tally = tally;
        this.batch = new Batch(instances, cases);
        this.horizon = picker.horizon();
    }

    void reportTo(@Nullable Observer watcher) {
        observer = watcher;
    }

    @Override
    public void release(Instance oldest, int size, long now) {
        book(oldest, size, now, picker.pick(oldest.activity, now, oldest.luck), now);
    }

    void book(Instance oldest, int size, long released, int resource, long now) {
        BatchTerms terms = termsOfActivity[oldest.activity];
        WorkCalendar calendar = workforce.calendar(resource);
        long work = drawWork(oldest, size, terms, workforce.duration(oldest.activity, resource));
        long start = calendar.start(Math.max(now, picker.freeAt(resource)), oldest.luck);
        boolean oneByOne = size > 1 && terms.execution == Execution.SEQUENTIAL;
        long end = oneByOne
                ? runOneByOne(oldest, start, terms.setupMillis, calendar)
                : runTogether(oldest, start, work, calendar);
        if (end > horizon) {
            throw Clock.ranOut(
                    "task '" + model.activities().get(oldest.activity).name() + "'", horizon);
        }
        picker.book(resource, end, oldest.luck);

        double cost = terms.cost(size) + workforce.costPerMilli(resource) * work;
        tally.instances += size;
        tally.batches++;
        tally.work += (double) work;
        tally.batchCycle += (double) (end - oldest.enabled);
        tally.cost += cost;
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
        oldest.work = duration.millis(oldest.luck, scale);
        if (size == 1 && terms.factor <= 1) {
            return terms.setupMillis + oldest.work;
        }
        long longest = oldest.work;
        long sum = oldest.work;
        for (Instance member = batch.after(oldest); member != null; member = batch.after(member)) {
            member.work = duration.millis(member.luck, scale);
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
        long end = calendar.finish(start, work, oldest.luck);
        for (Instance member = oldest; member != null; member = batch.after(member)) {
            run(member, start, end, work);
        }
        return end;
    }

    private long runOneByOne(Instance oldest, long start, long setup, WorkCalendar calendar) {
        long end = calendar.finish(start, setup + oldest.work, oldest.luck);
        run(oldest, start, end, setup + oldest.work);
        for (Instance member = batch.after(oldest); member != null && end <= horizon; member = batch.after(member)) {
            long resumed = calendar.resume(end, oldest.luck);
            end = calendar.finish(resumed, member.work, oldest.luck);
            run(member, resumed, end, member.work);
        }
        return end;
    }

    private void run(Instance member, long start, long end, long work) {
        member.start = start;
        member.end = end;
        tally.waiting += (double) (start - member.enabled);
        tally.idle += (double) (end - start - work);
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
