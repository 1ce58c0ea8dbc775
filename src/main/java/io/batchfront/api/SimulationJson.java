package io.batchfront.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.Json;
import io.batchfront.model.Activity;
import io.batchfront.model.Warning;
import io.batchfront.policy.Policy;
import io.batchfront.settings.Premises;
import io.batchfront.simulation.Attainment;
import io.batchfront.simulation.Overload;
import io.batchfront.simulation.SimulationReport;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The result of simulating one policy, as {@code simulate --json} prints it. */
public final class SimulationJson {

    private SimulationJson() {}

    public static ObjectNode write(SimulationReport report, Policy policy, Premises premises) {
        List<Activity> all = report.activities().stream()
                .map(SimulationReport.ActivityFigures::activity)
                .toList();
        Overload overload = report.overload();
        ObjectNode json = Json.object();
        ObjectNode kpis = json.putObject("kpis");
        new TreeMap<>(report.kpis()).forEach((kpi, estimate) -> {
            // What grows with the length of an overloaded run would be mistaken for a long-run figure.
            boolean known = overload == null || !kpi.isTime();
            kpis.putObject(kpi.key())
                    .put("mean", known ? estimate.mean() : null)
                    .put("ci95", known ? estimate.ci95() : null);
        });
        json.set(
                "requirements",
                Json.tree(
                        overload == null
                                ? report.requirements()
                                : Collections.nCopies(
                                        report.requirements().size(), new Attainment(null, null, false))));
        json.set("overload", overload == null ? null : Json.tree(FrontMember.OverloadSummary.of(overload, all)));
        ObjectNode activities = json.putObject("activities");
        for (SimulationReport.ActivityFigures figures : report.activities()) {
            activities
                    .putObject(figures.activity().name())
                    .put("perCase", figures.perCase())
                    .put("waitingTime", figures.waitingTime())
                    .put("batchWaitingTime", figures.batchWaitingTime())
                    .put("resourceWaitingTime", figures.resourceWaitingTime())
                    .put("duration", figures.duration())
                    .put("meanBatchSize", figures.meanBatchSize())
                    .put("cost", figures.cost());
        }
        ArrayNode pools = json.putArray("pools");
        for (SimulationReport.TeamFigures pool : report.teams()) {
            pools.addObject()
                    .put("name", pool.name())
                    .put("resources", pool.resources())
                    .put("utilisation", pool.utilisation());
        }
        json.set("assumptions", Json.tree(premises.assumptionsOf(List.of(policy), all)));
        json.set("fit", premises.fit() == null ? null : Json.tree(premises.fit()));
        json.put("currency", premises.currency())
                .put("casesPerMonth", MemberSummaries.finite(premises.demand().casesPerMonth()));
        ArrayNode warnings = json.putArray("warnings");
        Stream.concat(premises.warnings().stream(), report.warnings().stream())
                .map(Warning::text)
                .distinct()
                .forEach(warnings::add);
        return json;
    }
}
