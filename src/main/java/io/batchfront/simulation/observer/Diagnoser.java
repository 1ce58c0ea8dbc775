package io.batchfront.simulation.observer;

import io.batchfront.model.calendar.Week;
import io.batchfront.policy.Execution;
import io.batchfront.simulation.ActivityDiagnosis;
import io.batchfront.simulation.calendar.CrispCalendar;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.engine.Batch;
import io.batchfront.simulation.engine.Clock;
import io.batchfront.simulation.engine.CompiledModel;
import io.batchfront.simulation.engine.Instance;
import io.batchfront.simulation.engine.KpiAccumulator;
import io.batchfront.simulation.engine.Observer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Condenses one replication into what the search's heuristics read. */
public final class Diagnoser implements Observer {

    private static final class Symptoms {
        final int[] enabledInSlot = new int[Week.SLOTS];
        final int[] startedInSlot = new int[Week.SLOTS];
        double firstMemberWait;
        double lastMemberWait;
        double drawn;
        double idle;
        double staffing;
        double firstToWindow;
        double lastToWindow;
        double switches;
        int clustered;
        double paused;
        int lastResource = Instance.NONE;
        long lastEnabled = -WorkCalendar.HORIZON;
        int seen;
    }

    private final CompiledModel model;
    private final StaffingTable staffingTable;
    private final Totals totals;
    private final Symptoms[] symptoms;

    public Diagnoser(CompiledModel model, StaffingTable staffingTable) {
        this.model = model;
        this.staffingTable = staffingTable;
        totals = new Totals(model);
        symptoms =
                Stream.generate(Symptoms::new).limit(model.activities().size()).toArray(Symptoms[]::new);
    }

    @Override
    public void booked(Batch batch) {
        totals.booked(batch);
        Instance first = batch.first();
        Symptoms seen = symptoms[first.activity];
        long lastEnabled = first.enabled;
        for (Instance member = first; member != null; member = batch.after(member)) {
            lastEnabled = Math.max(lastEnabled, member.enabled);
            if (!batch.isMeasured(member)) {
                continue;
            }
            seen.enabledInSlot[Clock.slotOf(member.enabled)]++;
            seen.startedInSlot[Clock.slotOf(member.start)]++;
            seen.drawn += (double) member.work;
            seen.clustered += (double) (member.enabled - seen.lastEnabled) * ++seen.seen <= seen.drawn ? 1 : 0;
            seen.lastEnabled = member.enabled;
        }
        double share = batch.measuredShare;
        long pause = batch.pause;
        boolean together = model.options().get(first.activity).execution != Execution.SEQUENTIAL;
        seen.idle += share * pause * (together ? batch.size : 1);
        seen.paused += pause > 0 ? share : 0;
        seen.firstMemberWait += share * (batch.released - batch.firstEnabled);
        seen.lastMemberWait += share * (batch.released - lastEnabled);
        seen.switches += seen.lastResource != Instance.NONE && seen.lastResource != batch.resource ? share : 0;
        seen.lastResource = batch.resource;
        seen.staffing += share * staffingTable.relativeStaffing(first.activity, Clock.slotOf(batch.released));

        CrispCalendar hours = model.workforce().calendar(batch.resource).usualHours();
        long toWindow = hours.waitForWindow(lastEnabled, batch.work);
        seen.lastToWindow += share * toWindow;
        seen.firstToWindow += share * (lastEnabled - batch.firstEnabled + toWindow);
    }

    @Override
    public void runEnded(long from, long to) {
        totals.runEnded(from, to);
    }

    public List<ActivityDiagnosis> diagnosis() {
        return IntStream.range(0, symptoms.length).mapToObj(this::diagnosis).toList();
    }

    private ActivityDiagnosis diagnosis(int activity) {
        Totals.Account account = totals.accounts[activity];
        Symptoms seen = symptoms[activity];
        double instances = account.instances;
        double batches = account.batches;
        return new ActivityDiagnosis(
                (int) instances,
                // In the long run, batches at the edges count in part. Rounding up would add one to a handful.
                (int) (batches < 1 ? Math.ceil(batches) : Math.round(batches)),
                (float) Clock.meanSeconds(account.batchWaiting + account.resourceWaiting, instances),
                (float) Clock.meanSeconds(account.batchWaiting, instances),
                (float) Clock.meanSeconds(seen.firstMemberWait, batches),
                (float) Clock.meanSeconds(seen.lastMemberWait, batches),
                (float) Clock.meanSeconds(account.work, instances),
                (float) Clock.meanSeconds(seen.drawn, instances),
                (float) Clock.meanSeconds(seen.idle, instances),
                (float) KpiAccumulator.ratio(account.cost, instances),
                instances == 0
                        ? 0
                        : (float) totals.utilisation(model.workforce().candidates(activity)),
                (float) KpiAccumulator.ratio(seen.switches, batches),
                (float) KpiAccumulator.ratio(seen.clustered, instances),
                (float) KpiAccumulator.ratio(seen.staffing, batches),
                (float) KpiAccumulator.ratio(seen.paused, batches),
                (float) Clock.meanSeconds(seen.firstToWindow, batches),
                (float) Clock.meanSeconds(seen.lastToWindow, batches),
                peak(seen.enabledInSlot, instances),
                peak(seen.startedInSlot, instances));
    }

    private static ActivityDiagnosis.Peak peak(int[] bySlot, double instances) {
        int peak = 0;
        for (int slot = 1; slot < bySlot.length; slot++) {
            peak = bySlot[slot] > bySlot[peak] ? slot : peak;
        }
        return new ActivityDiagnosis.Peak(peak, (float) KpiAccumulator.ratio(bySlot[peak], instances));
    }
}
