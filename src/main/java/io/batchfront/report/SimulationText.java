package io.batchfront.report;

import io.batchfront.policy.Policy;
import io.batchfront.policy.PolicyWords;
import io.batchfront.policy.Rule;
import io.batchfront.simulation.Estimate;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.SimulationReport;
import io.batchfront.simulation.SimulationReport.ActivityFigures;
import io.batchfront.simulation.SimulationReport.TeamFigures;
import io.batchfront.simulation.SimulationSettings;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The simulation of one policy as text: the policy, its KPIs, its activities and its resource pools. */
public final class SimulationText {
    private static final int MOST_POOLS = 20;

    private SimulationText() {}

    /** @param complete whether to show every pool; otherwise only the busiest of many are shown */
    public static String render(
            SimulationReport report, Policy policy, SimulationSettings settings, int width, boolean complete) {
        String size = "Simulated %s %s in %s %s, with seed %d."
                .formatted(
                        Numbers.count(settings.cases()),
                        settings.cases() == 1 ? "case" : "cases",
                        settings.replications() == 1 ? "one" : "each of " + settings.replications(),
                        settings.replications() == 1 ? "replication" : "replications",
                        settings.seed());
        return String.join(
                "\n",
                PlainText.paragraph(size, width),
                policy(policy, report.activities(), width),
                kpis(report.kpis(), settings.replications() > 1).render(width),
                activities(report.activities()).render(width),
                pools(report.teams(), width, complete));
    }

    private static String policy(Policy policy, List<ActivityFigures> activities, int width) {
        if (policy.rules().stream().allMatch(Rule::isNone)) {
            return "Policy: no batching\n";
        }
        TextTable table = new TextTable().left("Policy");
        activities.stream()
                .map(ActivityFigures::activity)
                .filter(activity -> !policy.rule(activity.index()).isNone())
                .forEach(activity ->
                        table.row(activity.name() + ": " + PolicyWords.rule(policy.rule(activity.index()))));
        return table.render(width);
    }

    private static TextTable kpis(Map<Kpi, Estimate> kpis, boolean intervals) {
        TextTable table = new TextTable().left("KPI").right("Mean");
        if (intervals) {
            table.right("95% interval");
        }
        new TreeMap<>(kpis).forEach((kpi, estimate) -> {
            String name = KpiWords.label(kpi);
            String mean = KpiWords.value(kpi, estimate.mean());
            Double ci95 = estimate.ci95();
            if (intervals) {
                table.row(name, mean, ci95 == null ? "" : "± " + KpiWords.value(kpi, ci95, estimate.mean()));
            } else {
                table.row(name, mean);
            }
        });
        return table;
    }

    private static TextTable activities(List<ActivityFigures> activities) {
        TextTable table = new TextTable()
                .left("Activity")
                .right("Per", "case")
                .right("Waits for", "its batch")
                .right("Waits for", "a resource")
                .right("Duration")
                .right("Batch", "size")
                .right("Cost per", "instance");
        double dearest =
                activities.stream().mapToDouble(ActivityFigures::cost).max().orElse(0);
        for (ActivityFigures figures : activities) {
            if (figures.perCase() == 0) {
                table.row(figures.activity().name(), "0", "", "", "", "", "");
            } else {
                table.row(
                        figures.activity().name(),
                        String.format(Locale.ROOT, "%.3f", figures.perCase()),
                        PolicyWords.seconds(figures.batchWaitingTime()),
                        PolicyWords.seconds(figures.resourceWaitingTime()),
                        PolicyWords.seconds(figures.duration()),
                        Numbers.amount(figures.meanBatchSize()),
                        Numbers.amount(figures.cost(), Math.min(1, dearest)));
            }
        }
        return table;
    }

    private static String pools(List<TeamFigures> pools, int width, boolean complete) {
        TextTable table =
                new TextTable().left("Resource pool").right("Resources").right("Utilisation");
        int shown = complete ? pools.size() : Math.min(MOST_POOLS, pools.size());
        pools.stream()
                .sorted(Comparator.comparingDouble(TeamFigures::utilisation).reversed())
                .limit(shown)
                .forEach(pool ->
                        table.row(pool.name(), Numbers.count(pool.resources()), Numbers.percent(pool.utilisation())));
        String rest = "These are the busiest %d of %s pools; --all shows them all."
                .formatted(shown, Numbers.count(pools.size()));
        return table.render(width) + (shown < pools.size() ? "\n" + PlainText.paragraph(rest, width) : "");
    }
}
