package io.batchfront.report;

import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontUpdate;
import io.batchfront.model.Activity;
import io.batchfront.policy.Policy;
import io.batchfront.policy.PolicyWords;
import io.batchfront.policy.Rule;
import io.batchfront.policy.Wording;
import io.batchfront.settings.Premises;
import io.batchfront.simulation.Demand;
import io.batchfront.simulation.Estimate;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationReport;
import io.batchfront.simulation.SimulationReport.ActivityFigures;
import io.batchfront.simulation.SimulationReport.TeamFigures;
import io.batchfront.simulation.SimulationSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The simulation of one policy as text: the policy, its KPIs, its activities and its teams. */
public final class SimulationText {
    private static final int MOST_TEAMS = 20;

    private SimulationText() {}

    /** @param complete whether to show every team; otherwise only the busiest of many are shown */
    public static String render(
            SimulationReport report, Policy policy, Scenario scenario, Premises premises, int width, boolean complete) {
        SimulationSettings settings = scenario.settings();
        String size = "Simulated %s%s %s in %s %s, with seed %d."
                .formatted(
                        settings.longRun() && report.overload() == null ? "the long run, and measured at least " : "",
                        Numbers.count(settings.cases()),
                        settings.cases() == 1 ? "case" : "cases",
                        settings.replications() == 1 ? "one" : "each of " + settings.replications(),
                        settings.replications() == 1 ? "replication" : "replications",
                        settings.seed());
        List<Activity> activities = scenario.model().activities();
        List<String> assumed =
                new ArrayList<>(GoalWords.assumptions(premises.assumptionsOf(List.of(policy), activities), complete));
        if (premises.fit() != null) {
            assumed.add(0, GoalWords.fit(premises.fit()));
        }
        String head = PlainText.paragraph(size, width) + "\n" + GoalWords.section("Assumed", assumed, width)
                + policy(policy, report.activities(), scenario.wordings(), width) + "\n";
        if (report.overload() != null) {
            return head
                    + PlainText.paragraph(
                            GoalWords.overload(FrontMember.OverloadSummary.of(report.overload(), activities))
                                    + " There are no long-run figures.",
                            width)
                    + "\n" + teams(report.teams(), width, complete);
        }
        return head
                + GoalWords.section("Result", goals(report, policy, scenario, premises), width)
                + String.join(
                        "\n",
                        kpis(report.kpis(), settings.replications() > 1).render(width),
                        activities(report.activities()).render(width),
                        teams(report.teams(), width, complete));
    }

    private static List<String> goals(SimulationReport report, Policy policy, Scenario scenario, Premises premises) {
        Demand demand = premises.demand();
        List<String> lines = new ArrayList<>(GoalWords.requirements(
                scenario.requirements().stream()
                        .map(FrontUpdate.RequirementSummary::of)
                        .toList(),
                report.requirements()));
        double cost =
                Objects.requireNonNull(report.kpis().get(Kpi.COST_PER_CASE)).mean();
        if (cost > 0) {
            lines.add("Cost: "
                    + new Money(premises.currency(), demand.isFinite() ? demand.casesPerMonth() : null).words(cost));
        }
        report.activities().stream()
                .filter(figures -> demand.isFinite()
                        && figures.perCase() > 0
                        && !policy.rule(figures.activity().index()).isNone())
                .forEach(figures -> lines.add(figures.activity().name() + ": "
                        + Numbers.rough(figures.perCase() * demand.casesPerDay() / figures.meanBatchSize())
                        + " batches a day"));
        return lines;
    }

    private static String policy(Policy policy, List<ActivityFigures> activities, List<Wording> wordings, int width) {
        if (policy.rules().stream().allMatch(Rule::isNone)) {
            return "Policy: no batching\n";
        }
        TextTable table = new TextTable().left("Policy");
        activities.stream()
                .map(ActivityFigures::activity)
                .filter(activity -> !policy.rule(activity.index()).isNone())
                .forEach(activity -> table.row(activity.name() + ": "
                        + PolicyWords.rule(policy.rule(activity.index()), wordings.get(activity.index()))));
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

    private static String teams(List<TeamFigures> teams, int width, boolean complete) {
        TextTable table = new TextTable().left("Team").right("Resources").right("Utilisation");
        int shown = complete ? teams.size() : Math.min(MOST_TEAMS, teams.size());
        teams.stream()
                .sorted(Comparator.comparingDouble(TeamFigures::utilisation).reversed())
                .limit(shown)
                .forEach(team ->
                        table.row(team.name(), Numbers.count(team.resources()), Numbers.percent(team.utilisation())));
        String rest = "These are the busiest %d of %s teams; --all shows them all."
                .formatted(shown, Numbers.count(teams.size()));
        return table.render(width) + (shown < teams.size() ? "\n" + PlainText.paragraph(rest, width) : "");
    }
}
