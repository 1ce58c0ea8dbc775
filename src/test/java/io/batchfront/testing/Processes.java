package io.batchfront.testing;

import io.batchfront.model.Arrivals;
import io.batchfront.model.Assignment;
import io.batchfront.model.Branch;
import io.batchfront.model.Distribution;
import io.batchfront.model.Flow;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.PriorityRule;
import io.batchfront.model.calendar.Availability;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.BatchOptions;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Builds a simulation model in a few fluent lines. Nodes are named by their ids, flows {@code "from>to"}. */
public final class Processes {
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Flow> flows = new ArrayList<>();
    private final List<Resource> resources = new ArrayList<>();
    private final Map<String, List<Assignment>> assignments = new HashMap<>();
    private final Map<String, List<Branch>> branches = new HashMap<>();
    private final Map<String, Distribution> delays = new HashMap<>();
    private final List<Attribute> globals = new ArrayList<>();
    private final List<Attribute> perCase = new ArrayList<>();
    private final Map<String, List<Attribute>> afterTask = new HashMap<>();
    private final List<PriorityRule> priorities = new ArrayList<>();
    private Arrivals arrivals = new Arrivals(fixed(3600), WeeklyCalendar.ALWAYS);
    private long seed = SimulationSettings.DEFAULT.seed();
    private int executionLimit = SimulationModel.DEFAULT_GATEWAY_EXECUTION_LIMIT;

    private Processes() {}

    /** A process with the nodes "start" and "end", in which a case arrives every hour. */
    public static Processes process() {
        return new Processes().node("start", NodeKind.START).node("end", NodeKind.END);
    }

    public static Distribution fixed(double seconds) {
        return new Distribution.Fixed(seconds);
    }

    public static Distribution exponential(double mean) {
        return new Distribution.Exponential(mean, 0, Double.POSITIVE_INFINITY);
    }

    /** Monday to Friday, between two hours. */
    public static WeeklyCalendar weekdays(int from, int to) {
        return new WeeklyCalendar(IntStream.range(0, 5)
                .mapToObj(day ->
                        new WeeklyCalendar.Period(day * Week.DAY + from * Week.HOUR, day * Week.DAY + to * Week.HOUR))
                .toList());
    }

    public Processes arrivals(Distribution gap) {
        return arrivals(gap, WeeklyCalendar.ALWAYS);
    }

    public Processes arrivals(Distribution gap, WeeklyCalendar calendar) {
        arrivals = new Arrivals(gap, calendar);
        return this;
    }

    public Processes arrivals(Arrivals given) {
        arrivals = given;
        return this;
    }

    public Processes node(String id, NodeKind kind) {
        nodes.put(id, new Node(id, id, kind));
        return this;
    }

    /** A task with one resource of its own, which always works and costs 60 an hour. */
    public Processes task(String id, Distribution duration) {
        return resource(id + " staff", WeeklyCalendar.ALWAYS).task(id, duration, id + " staff");
    }

    public Processes task(String id, Distribution duration, String... resourceIds) {
        assignments.put(
                id,
                Arrays.stream(resourceIds)
                        .map(resource -> new Assignment(resource, duration))
                        .toList());
        return node(id, NodeKind.TASK);
    }

    public Processes resource(String id, Availability calendar) {
        return resource(new Resource(id, id, id, 60, calendar));
    }

    public Processes resource(Resource resource) {
        resources.add(resource);
        return this;
    }

    public Processes timer(String id, Distribution delay) {
        delays.put(id, delay);
        return node(id, NodeKind.CATCH_EVENT);
    }

    /** Connects each node to the next. */
    public Processes path(String... ids) {
        for (int i = 1; i < ids.length; i++) {
            flows.add(new Flow(ids[i - 1] + ">" + ids[i], ids[i - 1], ids[i]));
        }
        return this;
    }

    public Processes branch(String gateway, String target, double probability) {
        return branch(gateway, target, probability, null);
    }

    public Processes branch(String gateway, String target, double probability, AttributeTest condition) {
        branches.computeIfAbsent(gateway, id -> new ArrayList<>())
                .add(new Branch(gateway + ">" + target, probability, condition));
        return path(gateway, target);
    }

    public Processes defaultFlow(String gateway, String target) {
        nodes.put(gateway, new Node(gateway, gateway, nodes.get(gateway).kind(), gateway + ">" + target));
        return this;
    }

    public Processes global(String name, Attribute.Source source) {
        globals.add(new Attribute(name, source));
        return this;
    }

    public Processes caseAttribute(String name, Attribute.Source source) {
        perCase.add(new Attribute(name, source));
        return this;
    }

    public Processes afterTask(String task, String name, Attribute.Source source) {
        afterTask.computeIfAbsent(task, id -> new ArrayList<>()).add(new Attribute(name, source));
        return this;
    }

    public Processes priority(int level, AttributeTest condition) {
        priorities.add(new PriorityRule(level, condition));
        return this;
    }

    public Processes executionLimit(int limit) {
        executionLimit = limit;
        return this;
    }

    public Processes seed(long value) {
        seed = value;
        return this;
    }

    public SimulationModel build() {
        return new SimulationModel(
                new ProcessGraph(List.copyOf(nodes.values()), flows),
                arrivals,
                List.copyOf(resources),
                assignments,
                branches,
                delays,
                new Attributes(globals, perCase, afterTask),
                priorities,
                executionLimit);
    }

    public Scenario scenario(int cases, int replications) {
        return Scenario.of(
                build(),
                BatchOptions.DEFAULT,
                SimulationSettings.DEFAULT.withSize(cases, replications).withSeed(seed));
    }
}
