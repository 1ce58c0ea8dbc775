package io.batchfront.simulation.longrun;

import io.batchfront.simulation.Overload;
import io.batchfront.simulation.engine.CompiledModel;
import io.batchfront.simulation.engine.KpiAccumulator;
import io.batchfront.simulation.resource.ResourcePicker;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows the spells in which work queues without a break. The longest says how long the process remembers its start;
 * one that never ends, while its backlog grows, is an overload.
 */
final class Congestion {
    /** A load is clearly above 1 once it is this much over, divided by the root of the number of batches. */
    private static final double CLEAR_EXCESS = 8;

    private static final int FEWEST_BATCHES = 16;
    private static final int NO_RESOURCE = -1;

    private final CompiledModel model;
    private final ResourcePicker picker;
    private final double casesPerMilli;

    /** By resource: when it last started from idle, as a time and as the number of cases by then. */
    private final long[] busyFrom;

    private final int[] busyFromCase;
    private final long[] freeAtCheck;

    /** By activity, since the last check. A spell without a resource is one of full batches that a pool leaves behind. */
    private final long[] longestSpell;

    private final int[] spellResource;
    private final double[] enabled;
    private final double[] started;
    private final double[] batches;
    private final double[] work;

    private long lastCheck;
    private int memory;
    private boolean suspected;

    Congestion(CompiledModel model, ResourcePicker picker, double casesPerMilli) {
        this.model = model;
        this.picker = picker;
        this.casesPerMilli = casesPerMilli;
        int resources = model.workforce().size();
        int activities = model.activities().size();
        busyFrom = new long[resources];
        busyFromCase = new int[resources];
        freeAtCheck = new long[resources];
        longestSpell = new long[activities];
        spellResource = new int[activities];
        enabled = new double[activities];
        started = new double[activities];
        batches = new double[activities];
        work = new double[activities];
    }

    void reset(long now) {
        Arrays.fill(busyFrom, now);
        Arrays.fill(busyFromCase, 0);
        memory = 0;
        suspected = false;
        beginInterval(now);
    }

    /** The most cases that arrived during one spell. */
    int memory() {
        return memory;
    }

    void enabled(int activity) {
        enabled[activity]++;
    }

    void booked(int activity, int size, long batchWork, int resource, boolean queued, long now, int arrived) {
        started[activity] += size;
        batches[activity]++;
        work[activity] += (double) batchWork;
        if (queued) {
            memory = Math.max(memory, arrived - busyFromCase[resource]);
            noteSpell(activity, resource, now - busyFrom[resource]);
        } else {
            busyFrom[resource] = now;
            busyFromCase[resource] = arrived;
        }
    }

    void leftBehind(int activity, long spell, int arrived) {
        memory = Math.max(memory, (int) Math.min(arrived, spell * casesPerMilli));
        noteSpell(activity, NO_RESOURCE, spell);
    }

    /**
     * The heaviest overload since the last check, which was at the same time of the week where that matters.
     *
     * @param groups how many arrived since then
     * @param last whether the run is too long to wait for a load that is clearly above 1
     */
    @Nullable
    Overload check(long now, int groups, boolean last) {
        Overload heaviest = null;
        boolean confirming = last || suspected;
        suspected = false;
        for (int activity = 0; activity < longestSpell.length; activity++) {
            if (longestSpell[activity] >= Math.max(1, now - lastCheck)) {
                double load = load(activity, now);
                double draws = Math.min(groups, batches[activity]);
                double excess = draws < FEWEST_BATCHES ? 0 : (load - 1) * Math.sqrt(draws);
                // A load that only just passes the test was overestimated, so the next interval measures it again.
                suspected |= excess > CLEAR_EXCESS;
                boolean found = excess > 2 * CLEAR_EXCESS || (confirming && load > 1 + 2 / draws);
                if (found
                        && (heaviest == null || work[activity] * load > work[heaviest.activity()] * heaviest.load())) {
                    heaviest = new Overload(activity, Math.min(load, Overload.HIGHEST_LOAD));
                }
            }
        }
        beginInterval(now);
        return heaviest;
    }

    /** For an activity whose rule holds its instances back for good. */
    Overload held(int activity) {
        return new Overload(
                activity,
                started[activity] == 0
                        ? Overload.HIGHEST_LOAD
                        : Math.min(Overload.HIGHEST_LOAD, Math.max(1, enabled[activity] / started[activity])));
    }

    private void noteSpell(int activity, int resource, long spell) {
        if (spell > longestSpell[activity]) {
            longestSpell[activity] = spell;
            spellResource[activity] = resource;
        }
    }

    /** A backlog lies in bookings far ahead, in instances that have not been booked, or in both. */
    private double load(int activity, long now) {
        int resource = spellResource[activity];
        if (resource == NO_RESOURCE) {
            return enabled[activity] / started[activity];
        }
        double offered = 0;
        double done = 0;
        for (int other = 0; other < work.length; other++) {
            if (spellResource[other] != NO_RESOURCE && longestSpell[other] > 0 && mayDo(resource, other)) {
                offered += work[other] * enabled[other] / started[other];
                done += work[other];
            }
        }
        double booked = model.openTime(
                resource, Math.max(lastCheck, freeAtCheck[resource]), Math.max(now, picker.freeAt(resource)));
        double open = model.openTime(resource, lastCheck, now);
        boolean booksAhead = model.scenario().model().priorities().isEmpty();
        return booksAhead ? KpiAccumulator.ratio(booked, open) : KpiAccumulator.ratio(offered, done);
    }

    private boolean mayDo(int resource, int activity) {
        return Arrays.stream(model.workforce().candidates(activity)).anyMatch(candidate -> candidate == resource);
    }

    private void beginInterval(long now) {
        lastCheck = now;
        Arrays.setAll(freeAtCheck, picker::freeAt);
        Arrays.fill(longestSpell, 0);
        Stream.of(enabled, started, batches, work).forEach(counts -> Arrays.fill(counts, 0));
    }
}
