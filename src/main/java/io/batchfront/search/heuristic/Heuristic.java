package io.batchfront.search.heuristic;

import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The heuristics in the paper's order, each as its symptom and its intervention. */
@SuppressWarnings("ImmutableEnumChecker") // The functions are references to static methods.
public enum Heuristic {
    FIRST_MEMBER_WAITS(Symptoms::firstMemberWaits, Interventions::limitFirstWait),
    LAST_MEMBER_WAITS(Symptoms::lastMemberWaits, Interventions::limitLastWait),
    WAITS_WITH_PEAKS(Symptoms::waitsWithPeaks, Interventions::addPeakSlots),
    RELEASED_WHEN_FEW_WORK(Symptoms::releasedWhenFewWork, Interventions::addStaffedSlots),
    WAITS_FOR_SIZE(Symptoms::waitsForSize, Interventions::shrink),
    HEAVY_OVERLAPPING_WORK(Symptoms::heavyOverlappingWork, Interventions::grow),
    SEQUENTIAL_WORK(Symptoms::sequentialWork, Interventions::shrink),
    PAUSED_BY_CALENDARS(Symptoms::pausedByCalendars, Interventions::addWindowSlots),
    STARTS_IN_POOR_WINDOWS(Symptoms::startsInPoorWindows, Interventions::waitForWindow),
    COST_FALLS_WITH_SIZE(Symptoms::costFallsWithSize, Interventions::grow),
    LARGE_COST_SHARE(Symptoms::largeCostShare, Interventions::grow),
    VERY_FREQUENT(Symptoms::veryFrequent, Interventions::grow),
    CHEAP_AND_CLUSTERED(Symptoms::cheapAndClustered, Interventions::grow),
    CHEAP_RARE_AND_SCATTERED(Symptoms::cheapRareAndScattered, Interventions::shrink),
    COST_IGNORES_SIZE(Symptoms::costIgnoresSize, Interventions::shrink),
    BUSY_RESOURCES(Symptoms::busyResources, Interventions::shrink),
    IDLE_RESOURCES(Symptoms::idleResources, Interventions::grow),
    SWITCHES_OFTEN(Symptoms::switchesOften, Interventions::grow),
    SWITCHES_SELDOM(Symptoms::switchesSeldom, Interventions::shrink);

    public static final List<Heuristic> ALL = List.of(values());

    private final ToDoubleFunction<Observation> symptom;
    private final Function<Observation, List<Rule>> intervention;

    Heuristic(ToDoubleFunction<Observation> symptom, Function<Observation, List<Rule>> intervention) {
        this.symptom = symptom;
        this.intervention = intervention;
    }

    /** From 0, for an activity without the symptom, to 1. */
    public double severity(Observation at) {
        return symptom.applyAsDouble(at);
    }

    /** The policies that the intervention on the observed activity leads to. */
    public List<Policy> intervene(Policy policy, Observation at) {
        List<Policy> changed = new ArrayList<>();
        for (Rule rule : intervention.apply(at)) {
            Policy next = at.profile().space().with(policy, at.activity(), rule);
            if (!next.equals(policy) && !changed.contains(next)) {
                changed.add(next);
            }
        }
        return changed;
    }
}
