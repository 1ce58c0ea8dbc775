package io.batchfront.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.Json;
import io.batchfront.model.Warning;
import io.batchfront.simulation.SimulationReport;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The result of simulating one policy, as {@code simulate --json} prints it. */
public final class SimulationJson {

    private SimulationJson() {}

    public static ObjectNode write(SimulationReport report, List<Warning> modelWarnings) {
        ObjectNode json = Json.object();
        ObjectNode kpis = json.putObject("kpis");
        new TreeMap<>(report.kpis())
                .forEach((kpi, estimate) ->
                        kpis.putObject(kpi.key()).put("mean", estimate.mean()).put("ci95", estimate.ci95()));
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
        ArrayNode warnings = json.putArray("warnings");
        Stream.concat(modelWarnings.stream(), report.warnings().stream())
                .map(Warning::text)
                .distinct()
                .forEach(warnings::add);
        return json;
    }
}
