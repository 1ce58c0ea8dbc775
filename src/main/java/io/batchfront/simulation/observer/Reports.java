package io.batchfront.simulation.observer;

import io.batchfront.model.Activity;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.Attainment;
import io.batchfront.simulation.Estimate;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Kpis;
import io.batchfront.simulation.SimulationReport;
import io.batchfront.simulation.SimulationReport.ActivityFigures;
import io.batchfront.simulation.SimulationReport.TeamFigures;
import io.batchfront.simulation.engine.Clock;
import io.batchfront.simulation.engine.CompiledModel;
import io.batchfront.simulation.engine.KpiAccumulator;
import io.batchfront.simulation.resource.Workforce;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Averages the ledgers of several replications into a {@link SimulationReport}. */
public final class Reports {

    public record Replication(Kpis kpis, Totals totals, WarningEvidence evidence) {}

    private Reports() {}

    public static SimulationReport of(
            CompiledModel model, Policy policy, List<Replication> replications, RunWarnings.Span span) {
        List<Kpis> samples = replications.stream().map(Replication::kpis).toList();
        List<Totals> allTotals = replications.stream().map(Replication::totals).toList();
        Evaluation evaluation = new Evaluation(samples, List.of(), List.of());
        Map<Kpi, Estimate> kpis = new EnumMap<>(Kpi.class);
        for (Kpi kpi : Kpi.values()) {
            kpis.put(kpi, evaluation.estimate(kpi));
        }
        return new SimulationReport(
                Collections.unmodifiableMap(kpis),
                Attainment.of(model.scenario().requirements(), evaluation),
                evaluation.overload().orElse(null),
                model.activities().stream()
                        .map(activity -> figures(activity, allTotals))
                        .toList(),
                teams(model.workforce(), allTotals),
                RunWarnings.of(
                        model,
                        policy,
                        replications.stream().map(Replication::evidence).toList(),
                        samples,
                        span));
    }

    private static ActivityFigures figures(Activity activity, List<Totals> allTotals) {
        List<Totals.Account> ran = allTotals.stream()
                .map(totals -> totals.accounts[activity.index()])
                .filter(account -> account.instances > 0)
                .toList();
        double batchWaiting = Clock.seconds(mean(ran, account -> account.batchWaiting / account.instances));
        double resourceWaiting = Clock.seconds(mean(ran, account -> account.resourceWaiting / account.instances));
        return new ActivityFigures(
                activity,
                mean(allTotals, totals -> totals.accounts[activity.index()].instances / totals.cases),
                batchWaiting + resourceWaiting,
                batchWaiting,
                resourceWaiting,
                Clock.seconds(mean(ran, account -> account.duration / account.instances)),
                mean(ran, account -> account.instances / account.batches),
                mean(ran, account -> account.cost / account.instances));
    }

    static List<TeamFigures> teams(Workforce workforce, List<Totals> allTotals) {
        Map<String, List<Integer>> members = IntStream.range(0, workforce.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        resource -> workforce.resource(resource).team(), LinkedHashMap::new, Collectors.toList()));
        return members.entrySet().stream()
                .map(team -> {
                    int[] resources =
                            team.getValue().stream().mapToInt(Integer::intValue).toArray();
                    return new TeamFigures(
                            team.getKey(), resources.length, mean(allTotals, totals -> totals.utilisation(resources)));
                })
                .toList();
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> figure) {
        double sum = 0;
        for (T item : items) {
            sum += figure.applyAsDouble(item);
        }
        return KpiAccumulator.ratio(sum, items.size());
    }
}
