package io.batchfront.discovery;

import io.batchfront.discovery.log.Sample;
import io.batchfront.format.InputFile;
import io.batchfront.format.log.DiscoveredFiles;
import io.batchfront.format.log.LogModels;
import io.batchfront.format.log.LogOptions;
import io.batchfront.format.log.SimulatedLogWriter;
import io.batchfront.model.Activity;
import io.batchfront.model.Branch;
import io.batchfront.model.Distribution;
import io.batchfront.model.Flow;
import io.batchfront.model.NodeKind;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.random.InverseCdf;
import io.batchfront.testing.Processes;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;

/** Logs for tests, written row by row or simulated, and questions to the models that they give. */
public final class Logs {
    static final LocalDateTime MONDAY = LocalDateTime.of(2024, 1, 1, 0, 0);

    private final StringBuilder csv = new StringBuilder("case,activity,resource,start,end\n");

    /** Times are minutes from the first Monday. */
    Logs row(Object caseId, String activity, String resource, long start, long end) {
        csv.append("%s,%s,%s,%s,%s\n"
                .formatted(caseId, activity, resource, MONDAY.plusMinutes(start), MONDAY.plusMinutes(end)));
        return this;
    }

    /** A case every three hours, with a letter for each activity, of ten minutes each. */
    static Logs of(List<String> traces) {
        Logs logs = new Logs();
        for (int id = 0; id < traces.size(); id++) {
            for (int step = 0; step < traces.get(id).length(); step++) {
                String activity = traces.get(id).substring(step, step + 1);
                logs.row(id, activity, activity + " staff", 180L * id + 10L * step, 180L * id + 10L * step + 10);
            }
        }
        return logs;
    }

    static long at(int day, double hour) {
        return Math.round((day * 24 + hour) * 60);
    }

    String csv() {
        return csv.toString();
    }

    public static String simulated(Scenario scenario, Policy policy) {
        StringWriter text = new StringWriter();
        try (SimulatedLogWriter writer = new SimulatedLogWriter(text, scenario.namedAttributes())) {
            Simulator.compile(scenario).log(policy, 0, writer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static String simulated(Processes process, int cases) {
        Scenario scenario = process.scenario(cases, 1);
        return simulated(scenario, Policy.none(scenario.batching().size()));
    }

    /** As most systems export a log: with no time of enablement. */
    public static String withoutEnablement(String csv) {
        return csv.replaceFirst("enable_time", "unused");
    }

    public static DiscoveredFiles discover(String csv) {
        return discover(csv, LogOptions.DEFAULT);
    }

    static DiscoveredFiles discover(String csv, LogOptions options) {
        return LogModels.discover(InputFile.of("log.csv", csv), options);
    }

    public static Activity activity(SimulationModel model, String name) {
        return model.activities().stream()
                .filter(activity -> activity.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static WeeklyCalendar calendar(SimulationModel model, String resource) {
        return (WeeklyCalendar) model.resources().stream()
                .filter(one -> one.name().equals(resource))
                .findFirst()
                .orElseThrow()
                .calendar();
    }

    static long count(SimulationModel model, NodeKind kind) {
        return model.graph().nodes().stream()
                .filter(node -> node.kind() == kind)
                .count();
    }

    /** Over the resources that may do it. */
    static double meanDuration(SimulationModel model, String name) {
        return Sample.of(model.assignments().get(activity(model, name).id()), one -> mean(one.duration()))
                .mean();
    }

    /** As the simulator draws it, truncation included. */
    public static double mean(Distribution distribution) {
        InverseCdf quantile = InverseCdf.of(distribution);
        int points = 2000;
        return IntStream.range(0, points)
                .mapToDouble(point -> quantile.at((point + 0.5) / points))
                .average()
                .orElseThrow();
    }

    /** That a case goes from one task straight to the other, through whatever gateways and events. */
    static double probability(SimulationModel model, String from, String to) {
        return onwards(model, activity(model, from).id(), activity(model, to).id());
    }

    private static double onwards(SimulationModel model, String node, String target) {
        double sum = 0;
        for (Flow flow : model.graph().flows()) {
            boolean task = model.activities().stream()
                    .anyMatch(activity -> activity.id().equals(flow.target()));
            if (flow.source().equals(node)) {
                double share = model.branches().getOrDefault(node, List.of()).stream()
                        .filter(branch -> branch.flowId().equals(flow.id()))
                        .mapToDouble(Branch::probability)
                        .findFirst()
                        .orElse(1);
                sum += share * (flow.target().equals(target) ? 1 : task ? 0 : onwards(model, flow.target(), target));
            }
        }
        return sum;
    }

    /** One case in a hundred takes a path that is left out as rare, and that holds most of all the time. */
    public static String poorlyFitting() {
        Logs logs = new Logs();
        for (int id = 0; id < 200; id++) {
            long start = at(id / 2, 9 + id % 2 * 2);
            logs.row(id, "Ask", "Ann", start, start + 10);
            long filed = start + 10;
            if (id % 100 == 1) {
                logs.row(id, "Ask", "Ann", start + at(7, 0.5), start + at(7, 0.5) + 10);
                filed += at(7, 0.5);
            }
            logs.row(id, "File", "Bob", filed, filed + 10);
        }
        return logs.csv();
    }
}
