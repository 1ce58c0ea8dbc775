package io.batchfront.search.heuristic;

import io.batchfront.model.calendar.Week;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.PolicySpace;
import io.batchfront.search.space.ProcessProfile;
import io.batchfront.search.space.Rules;
import io.batchfront.simulation.ActivityDiagnosis;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpis;
import io.batchfront.simulation.Staffing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A diagnosis of two activities, built figure by figure. The second is ordinary; the first is the one under test, and is
 * ordinary too until a test says otherwise. Its staff work on Mondays from 8 to 12, most of them from 10.
 */
final class ObservationBuilder {
    Rule rule = Rule.NONE;
    BatchOptions options = BatchOptions.DEFAULT;
    Constraints constraints = Constraints.NONE;
    int instances = 100;
    int batches = 100;
    float waiting;
    float batchWaiting;
    float firstWait;
    float lastWait;
    float processing = 600;
    float idle;
    float cost = 10;
    float utilisation = 0.65f;
    float switches = 0.3f;
    float clustered;
    float staffing = 1;
    float paused;
    float firstToWindow;
    float lastToWindow;
    float peakShare = 0.01f;

    /** Batches of ten, under a size threshold of ten. */
    void batched() {
        rule = Rule.of(Rules.size(10));
        batches = instances / 10;
    }

    Policy policy() {
        return new Policy(List.of(rule, Rule.NONE));
    }

    Candidate candidate() {
        Kpis kpis = Kpis.of(kpi -> 1, 0, 0);
        return new Candidate(
                policy(),
                1,
                1,
                true,
                new Evaluation(List.of(kpis), List.of(diagnosis(), new ObservationBuilder().diagnosis()), List.of()));
    }

    ProcessProfile profile() {
        List<Double> onDuty = new ArrayList<>(Collections.nCopies(Week.SLOTS, 0.0));
        List<Double> open = new ArrayList<>(onDuty);
        for (int hour = 8; hour < 12; hour++) {
            onDuty.set(hour, hour < 10 ? 1.0 : 3.0);
            open.set(hour, (12 - hour) * 3600.0);
        }
        PolicySpace space = new PolicySpace(
                policy(), List.of(constraints, Constraints.NONE), List.of(options, BatchOptions.DEFAULT));
        return new ProcessProfile(
                space,
                Collections.nCopies(2, new Staffing(onDuty, open)),
                86_400,
                false,
                candidate().evaluation());
    }

    Observation observation() {
        return Observation.of(profile(), candidate()).get(0);
    }

    private ActivityDiagnosis diagnosis() {
        return new ActivityDiagnosis(
                instances,
                batches,
                waiting,
                batchWaiting,
                firstWait,
                lastWait,
                processing,
                600,
                idle,
                cost,
                utilisation,
                switches,
                clustered,
                staffing,
                paused,
                firstToWindow,
                lastToWindow,
                new ActivityDiagnosis.Peak(24 + 9, peakShare),
                new ActivityDiagnosis.Peak(24 + 14, peakShare));
    }
}
