package io.batchfront.simulation;

import io.batchfront.model.Distribution;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.testing.Processes;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Runs small models and reads their logs. */
final class Logs {
    private Logs() {}

    static Policy none(Scenario scenario) {
        return Policy.none(scenario.batching().size());
    }

    static Policy batching(Scenario scenario, String activity, ConditionGroup... groups) {
        int index = scenario.model().activities().stream()
                .filter(a -> a.name().equals(activity))
                .findFirst()
                .orElseThrow()
                .index();
        return none(scenario).with(index, Rule.of(groups));
    }

    static List<ActivityInstance> of(Scenario scenario, Policy policy) {
        List<ActivityInstance> log = new ArrayList<>();
        Simulator.compile(scenario).log(policy, 0, log::add);
        return log;
    }

    /** Rows such as {@code "0 Test 10-25"}: case, activity, start and end in minutes. */
    static List<String> timeline(Scenario scenario, Policy policy) {
        return of(scenario, policy).stream()
                .map(row -> "%d %s %d-%d"
                        .formatted(
                                row.caseId(),
                                row.activity().name(),
                                minutes(scenario, row.started()),
                                minutes(scenario, row.ended())))
                .toList();
    }

    static List<String> timeline(Processes process, int cases) {
        Scenario scenario = process.scenario(cases, 1);
        return timeline(scenario, none(scenario));
    }

    static SimulationReport report(Scenario scenario, Policy policy) {
        return Simulator.compile(scenario).report(policy, Runnable::run);
    }

    static SimulationReport report(Processes process, int cases) {
        Scenario scenario = process.scenario(cases, 2);
        return report(scenario, none(scenario));
    }

    static Map<String, Double> perCase(Processes process, int cases) {
        return report(process, cases).activities().stream()
                .collect(Collectors.toMap(
                        figures -> figures.activity().name(), SimulationReport.ActivityFigures::perCase));
    }

    static Distribution minutes(double minutes) {
        return Processes.fixed(60 * minutes);
    }

    private static long minutes(Scenario scenario, OffsetDateTime time) {
        return Duration.between(scenario.settings().start(), time).toMinutes();
    }
}
