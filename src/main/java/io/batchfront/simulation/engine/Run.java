package io.batchfront.simulation.engine;

import io.batchfront.policy.Policy;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.Kpis;
import io.batchfront.simulation.Overload;
import io.batchfront.simulation.attribute.AttributeRules;
import io.batchfront.simulation.attribute.Scope;
import io.batchfront.simulation.flow.TokenGame;
import io.batchfront.simulation.longrun.LongRun;
import io.batchfront.simulation.longrun.LongRunPlan;
import io.batchfront.simulation.pool.Pools;
import io.batchfront.simulation.random.RandomKey;
import io.batchfront.simulation.resource.ResourcePicker;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The event loop. One thread uses it at a time, for one replication after another. */
public final class Run implements TokenGame.Waits {
    private static final long GLOBALS = -7;

    /** About a millisecond. */
    private static final int ROUNDS_PER_CHECK = 8192;

    private final CompiledModel model;
    private final AttributeRules attributes;
    private final boolean tasksSetAttributes;
    private final Slots<Instance> instances = new Slots<>(new Instance[0], Instance::new);
    private final Slots<Case> cases;
    private final EventQueue events = new EventQueue();
    private final KpiAccumulator sums;
    private final ArrivalStream arrivals;
    private final Completions completions;
    private final Scope scope;
    private final TokenGame tokenGame;
    private final ResourcePicker picker;
    private final BatchScheduler scheduler;
    private final @Nullable Backlog backlog;

    private final Pools pools;

    private @Nullable Observer observer;
    private @Nullable LongRun spareLongRun;

    /** Null in a run that starts empty and drains. */
    private @Nullable LongRun longRun;

    private long now;
    private long sequence;

    public Run(CompiledModel model, int caseCount) {
        this.model = model;
        attributes = model.attributes();
        tasksSetAttributes = !model.scenario().model().attributes().afterTask().isEmpty();
        sums = new KpiAccumulator(model);
        cases = new Slots<>(new Case[0], slot -> new Case(model.flow().newTokens(slot)));
        arrivals = new ArrivalStream(model, caseCount);
        completions = new Completions(instances, cases);
        scope = attributes.newScope();
        picker = new ResourcePicker(
                model.workforce(), model.runStart(), model.settings().allocation() == Allocation.EARLIEST_START);
        scheduler = new BatchScheduler(model, picker, instances, cases, events, sums);
        backlog = model.scenario().model().priorities().isEmpty()
                ? null
                : new Backlog(model.activities().size(), picker, scheduler, instances, cases);
        pools = new Pools(model, instances, scope, backlog == null ? scheduler : backlog);
        tokenGame = new TokenGame(model.flow(), scope, this);
    }

    /** A run that starts empty, takes its cases and drains. */
    public Kpis simulate(Policy policy, int replication, @Nullable Observer runObserver, boolean percentiles) {
        long randomKey = model.replicationKey(replication);
        longRun = null;
        reset(policy, randomKey, runObserver, percentiles);
        arrivals.reset(randomKey);
        now = model.runStart();
        play();
        if (runObserver != null) {
            runObserver.runEnded(model.runStart(), now);
        }
        sums.heldForLastLull = pools.heldForLastLull();
        sums.cost += DayCosts.ofDays(model.scenario().dayCosts(), model.runStart(), now);
        return sums.kpis(arrivals.number());
    }

    /**
     * How one attempt at a long run ended.
     *
     * @param kpis null unless it has succeeded
     * @param nextWarmUp the warm-up to try next, if there is neither of the others
     */
    public record Attempt(@Nullable Kpis kpis, @Nullable Overload overload, int nextWarmUp) {}

    public Attempt attemptLongRun(
            LongRunPlan plan,
            int warmUp,
            Policy policy,
            int replication,
            @Nullable Observer runObserver,
            boolean percentiles) {
        long randomKey = model.replicationKey(replication);
        LongRun steering =
                Objects.requireNonNullElseGet(spareLongRun, () -> new LongRun(plan, model, arrivals, picker, pools));
        spareLongRun = steering;
        longRun = steering;
        reset(policy, randomKey, runObserver, percentiles);
        now = steering.begin(policy, randomKey, warmUp);
        play();
        if (steering.overload() != null || steering.nextWarmUp() > 0) {
            return new Attempt(null, steering.overload(), steering.nextWarmUp());
        }
        if (runObserver != null) {
            runObserver.runEnded(steering.windowBeginning(), steering.windowEnd());
        }
        sums.finallyReleased = 0;
        sums.cost += DayCosts.ofStretch(model.scenario().dayCosts(), steering.windowEnd() - steering.windowBeginning());
        return new Attempt(sums.kpis(steering.measuredCases()), null, 0);
    }

    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the simulation was interrupted");
        }
    }

    private void play() {
        int rounds = 0;
        do {
            for (long next = nextInstant(); next != Clock.NEVER; next = nextInstant()) {
                now = next;
                round();
                if (++rounds % ROUNDS_PER_CHECK == 0) {
                    stopIfInterrupted();
                }
                if (longRun != null && longRun.isOver()) {
                    return;
                }
            }
        } while (finalRelease());
    }

    private void reset(Policy policy, long randomKey, @Nullable Observer runObserver, boolean percentiles) {
        observer = runObserver;
        scheduler.reportTo(runObserver, longRun);
        instances.reset();
        cases.reset();
        events.reset();
        sums.reset(percentiles);
        picker.reset();
        pools.reset(policy);
        attributes.beginRun(scope, RandomKey.of(randomKey, GLOBALS));
        if (backlog != null) {
            backlog.reset();
        }
    }

    private long nextInstant() {
        long next = Math.min(Math.min(events.nextTime(), arrivals.time()), pools.nextDue());
        return backlog == null ? next : Math.min(next, backlog.nextFree());
    }

    /** Completions come before arrivals, since their cases have the lower numbers. Work of no length ends next round. */
    private void round() {
        if (events.nextTime() == now) {
            completeAll();
        }
        while (arrivals.time() == now) {
            arrive();
        }
        if (pools.nextDue() <= now) {
            pools.releaseDue(now);
        }
        serveBacklog();
    }

    private boolean finalRelease() {
        int released = pools.releaseAll(now);
        sums.finallyReleased += released;
        serveBacklog();
        return released > 0;
    }

    private void serveBacklog() {
        if (backlog != null) {
            backlog.serve(now);
        }
    }

    private void arrive() {
        Case arrived = cases.take();
        arrived.number = arrivals.number();
        arrived.arrival = now;
        arrived.firstStart = Clock.NEVER;
        arrived.lastEnd = now;
        arrived.open = 0;
        arrived.measured = longRun == null || longRun.isMeasuring();
        arrived.priority = attributes.beginCase(scope.ofCase(arrived.tokens.slot()), arrivals.randomKey());
        tokenGame.start(arrived.tokens, arrivals.randomKey());
        endIfDone(arrived);
        arrivals.advance();
        if (longRun != null) {
            longRun.caseArrived(now);
        } else if (arrivals.time() == Clock.NEVER) {
            pools.lastCaseArrived();
            if (observer != null) {
                observer.lastCaseArrived(now);
            }
        }
    }

    private void completeAll() {
        Instance first = instances.get(events.poll());
        if (first.next == Instance.NONE && events.nextTime() != now) {
            complete(first);
            return;
        }
        int count = completions.gather(first.id, events, now);
        for (int i = 0; i < count; i++) {
            complete(completions.get(i));
        }
    }

    private void complete(Instance instance) {
        Case owner = cases.get(instance.caseSlot);
        scope.ofCase(instance.caseSlot);
        if (tasksSetAttributes && instance.activity != Instance.NONE) {
            attributes.endActivity(instance.activity, scope, instance.randomKey);
        }
        instances.giveBack(instance.id);
        owner.open--;
        tokenGame.leave(owner.tokens, instance.step);
        endIfDone(owner);
    }

    private void endIfDone(Case running) {
        if (running.open == 0) {
            if (running.measured) {
                sums.caseEnded(running, scope);
                if (observer != null) {
                    observer.caseEnded(running.tokens);
                    if (running.firstStart != Clock.NEVER) {
                        observer.caseTook(running.lastEnd - running.arrival);
                    }
                }
            }
            if (longRun != null) {
                longRun.caseEnded(running.number, running.measured);
            }
            cases.giveBack(running.tokens.slot());
        }
    }

    @Override
    public void enable(int caseSlot, int step, int activity, long randomKey) {
        Case owner = cases.get(caseSlot);
        Instance instance = open(owner, caseSlot, step, activity);
        instance.randomKey = randomKey;
        instance.enabled = now;
        if (observer != null && owner.measured) {
            observer.enabled(instance, scope);
        }
        if (longRun != null) {
            longRun.enabled(activity);
        }
        if (pools.offer(instance, now)) {
            return;
        }
        if (backlog == null) {
            scheduler.releaseAlone(instance, owner, now);
        } else {
            backlog.release(instance, 1, now);
        }
    }

    @Override
    public void delay(int caseSlot, int step, long millis) {
        if (observer != null && cases.get(caseSlot).measured) {
            observer.delayed(millis);
        }
        events.add(now + millis, open(cases.get(caseSlot), caseSlot, step, Instance.NONE).id);
    }

    /** Work that has been released is still done, since nothing is pre-empted; its token goes nowhere. */
    @Override
    public void terminate(int caseSlot) {
        Case terminated = cases.get(caseSlot);
        if (terminated.open > 0) {
            terminated.open -= pools.withdraw(caseSlot, now);
        }
    }

    private Instance open(Case owner, int caseSlot, int step, int activity) {
        owner.open++;
        Instance instance = instances.take();
        instance.caseSlot = caseSlot;
        instance.step = step;
        instance.activity = activity;
        instance.next = Instance.NONE;
        instance.sequence = sequence++;
        return instance;
    }
}
