package io.batchfront.simulation;

import io.batchfront.model.Activity;
import io.batchfront.simulation.SimulationReport.ActivityFigures;
import io.batchfront.simulation.SimulationReport.PoolFigures;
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
final class Reports {

    record Replication(Kpis kpis, Ledger ledger, Watch watch) {}

    private Reports() {}

    static SimulationReport of(CompiledModel model, List<Replication> replications) {
        List<Kpis> samples = replications.stream().map(Replication::kpis).toList();
        List<Ledger> ledgers = replications.stream().map(Replication::ledger).toList();
        Evaluation evaluation = new Evaluation(samples, List.of(), List.of());
        Map<Kpi, Estimate> kpis = new EnumMap<>(Kpi.class);
        for (Kpi kpi : Kpi.values()) {
            kpis.put(kpi, evaluation.estimate(kpi));
        }
        return new SimulationReport(
                Collections.unmodifiableMap(kpis),
                model.activities().stream()
                        .map(activity ->
                                figures(activity, ledgers, model.settings().cases()))
                        .toList(),
                pools(model.workforce(), ledgers),
                Warnings.of(model, replications.stream().map(Replication::watch).toList(), samples));
    }

    private static ActivityFigures figures(Activity activity, List<Ledger> ledgers, int cases) {
        List<Ledger.Account> ran = ledgers.stream()
                .map(ledger -> ledger.accounts[activity.index()])
                .filter(account -> account.instances > 0)
                .toList();
        double batchWaiting = Clock.seconds(mean(ran, account -> account.batchWaiting / account.instances));
        double resourceWaiting = Clock.seconds(mean(ran, account -> account.resourceWaiting / account.instances));
        return new ActivityFigures(
                activity,
                mean(ledgers, ledger -> ledger.accounts[activity.index()].instances / cases),
                batchWaiting + resourceWaiting,
                batchWaiting,
                resourceWaiting,
                Clock.seconds(mean(ran, account -> account.duration / account.instances)),
                mean(ran, account -> account.instances / account.batches),
                mean(ran, account -> account.cost / account.instances));
    }

    private static List<PoolFigures> pools(Workforce workforce, List<Ledger> ledgers) {
        Map<String, List<Integer>> members = IntStream.range(0, workforce.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        resource -> workforce.resource(resource).pool(), LinkedHashMap::new, Collectors.toList()));
        return members.entrySet().stream()
                .map(pool -> {
                    int[] resources =
                            pool.getValue().stream().mapToInt(Integer::intValue).toArray();
                    return new PoolFigures(
                            pool.getKey(), resources.length, mean(ledgers, ledger -> ledger.utilisation(resources)));
                })
                .toList();
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> figure) {
        double sum = 0;
        for (T item : items) {
            sum += figure.applyAsDouble(item);
        }
        return Tally.ratio(sum, items.size());
    }
}
