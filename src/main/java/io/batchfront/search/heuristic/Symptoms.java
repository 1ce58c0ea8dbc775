package io.batchfront.search.heuristic;

import io.batchfront.model.calendar.Week;
import io.batchfront.policy.Execution;
import io.batchfront.search.space.Rules;
import io.batchfront.simulation.ActivityDiagnosis;

/**
 * How badly an activity shows each symptom; 0 if it does not. Every severity is a share of the process's time, cost
 * or instances, so that findings of different heuristics can be ranked against each other.
 */
final class Symptoms {
    private static final double SHORTEST_LONG_WAIT = 60;
    /** A wait is long from this share of the mean time that an instance of the process takes. */
    private static final double LONG_WAIT_SHARE = 0.1;

    private static final double PEAK_SHARE = 3.0 / Week.SLOTS;
    private static final double THIN_STAFFING = 0.75;
    private static final double OFTEN_PAUSED = 0.1;
    private static final double NOTABLE_SAVING = 0.01;
    /** Shares from this multiple of an even one are high; a hair below 1, so that equal activities all qualify. */
    private static final double HIGH = 0.999;

    private static final double VERY_HIGH = 1.25;
    private static final double CLUSTERED = 0.3;
    private static final double HIGH_UTILISATION = 0.8;
    private static final double LOW_UTILISATION = 0.5;
    private static final double OFTEN_SWITCHES = 0.5;
    private static final double SELDOM_SWITCHES = 0.2;

    private Symptoms() {}

    static double firstMemberWaits(Observation at) {
        return longWait(at, at.seen().firstMemberWait());
    }

    static double lastMemberWaits(Observation at) {
        return longWait(at, at.seen().lastMemberWait());
    }

    static double waitsWithPeaks(Observation at) {
        return Interventions.peaks(at).isEmpty() ? 0 : longWait(at, at.seen().waitingTime());
    }

    static boolean isPeak(ActivityDiagnosis.Peak peak) {
        return peak.share() >= PEAK_SHARE;
    }

    static double releasedWhenFewWork(Observation at) {
        double staffing = at.seen().staffingAtRelease();
        return when(
                staffing < THIN_STAFFING,
                (1 - staffing) * longWait(at, at.seen().waitingTime()));
    }

    static double waitsForSize(Observation at) {
        return when(Rules.threshold(at.rule()) > 1, longWait(at, at.seen().batchWaitingTime()));
    }

    static double heavyOverlappingWork(Observation at) {
        return when(overlaps(at) && at.workShare() >= HIGH * at.evenShare(), at.workShare());
    }

    static double sequentialWork(Observation at) {
        return when(at.isBatched() && !overlaps(at), at.workShare());
    }

    static double pausedByCalendars(Observation at) {
        return when(
                at.seen().pausedShare() >= OFTEN_PAUSED, at.timeShare(at.seen().idleTime()));
    }

    static double startsInPoorWindows(Observation at) {
        return when(at.seen().firstToWindow() >= SHORTEST_LONG_WAIT, pausedByCalendars(at));
    }

    static double costFallsWithSize(Observation at) {
        double saving = at.savingFromDoubling();
        return when(saving >= NOTABLE_SAVING, saving * at.costShare());
    }

    static double largeCostShare(Observation at) {
        return when(at.costShare() >= HIGH * at.evenShare(), at.costShare());
    }

    static double veryFrequent(Observation at) {
        return when(at.frequencyShare() >= VERY_HIGH * at.evenShare(), at.frequencyShare());
    }

    static double cheapAndClustered(Observation at) {
        double clustered = at.seen().clusteredShare();
        return when(
                at.costShare() < VERY_HIGH * at.evenShare() && clustered >= CLUSTERED, clustered * at.frequencyShare());
    }

    static double cheapRareAndScattered(Observation at) {
        boolean cheapAndRare = Math.max(at.costShare(), at.frequencyShare()) < HIGH * at.evenShare();
        return when(at.isBatched() && cheapAndRare && at.seen().clusteredShare() < CLUSTERED, at.frequencyShare());
    }

    static double costIgnoresSize(Observation at) {
        return when(at.isBatched() && at.savingFromDoubling() < NOTABLE_SAVING, at.frequencyShare());
    }

    static double busyResources(Observation at) {
        double utilisation = at.seen().utilisation();
        return when(at.isBatched() && utilisation >= HIGH_UTILISATION, utilisation * at.frequencyShare());
    }

    static double idleResources(Observation at) {
        double utilisation = at.seen().utilisation();
        return when(utilisation <= LOW_UTILISATION, (1 - utilisation) * at.frequencyShare());
    }

    static double switchesOften(Observation at) {
        double switches = at.seen().switchShare();
        return when(switches >= OFTEN_SWITCHES, switches * at.frequencyShare());
    }

    static double switchesSeldom(Observation at) {
        double switches = at.seen().switchShare();
        return when(at.isBatched() && switches <= SELDOM_SWITCHES, (1 - switches) * at.frequencyShare());
    }

    private static boolean overlaps(Observation at) {
        Execution execution = at.options().execution();
        return execution == Execution.PARALLEL
                || (execution == Execution.HYBRID && at.options().factor() < 1);
    }

    private static double longWait(Observation at, double seconds) {
        double usual = at.totals().time() / at.totals().instances();
        return when(seconds >= Math.max(SHORTEST_LONG_WAIT, LONG_WAIT_SHARE * usual), at.timeShare(seconds));
    }

    private static double when(boolean present, double severity) {
        return present ? severity : 0;
    }
}
