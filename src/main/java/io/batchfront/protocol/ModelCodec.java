package io.batchfront.protocol;

import io.batchfront.model.Assignment;
import io.batchfront.model.Branch;
import io.batchfront.model.Flow;
import io.batchfront.model.Multitasking;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.attribute.PriorityRule;
import io.batchfront.model.calendar.Availability;
import io.batchfront.model.calendar.FuzzyCalendar;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A simulation model as bytes. Equal models give equal bytes, in any process. */
final class ModelCodec {
    private ModelCodec() {}

    static byte[] write(SimulationModel model) {
        BinaryWriter out = new BinaryWriter()
                .list(model.graph().nodes(), ModelCodec::writeNode)
                .list(
                        model.graph().flows(),
                        (o, flow) -> o.text(flow.id()).text(flow.source()).text(flow.target()));
        ArrivalCodec.write(out, model.arrivals());
        writeResources(out, model.resources());
        out.map(model.assignments(), (o, assignments) -> o.list(assignments, ModelCodec::writeAssignment))
                .map(model.branches(), (o, branches) -> o.list(branches, ModelCodec::writeBranch))
                .map(model.delays(), DistributionCodec::write);
        AttributeCodec.write(out, model.attributes());
        return out.list(
                        model.priorities(),
                        (o, rule) -> AttributeCodec.writeCondition(o.number(rule.level()), rule.condition()))
                .number(model.gatewayExecutionLimit())
                .toBytes();
    }

    static SimulationModel read(byte[] bytes) {
        BinaryReader in = new BinaryReader(bytes);
        return new SimulationModel(
                new ProcessGraph(
                        in.list(ModelCodec::readNode),
                        in.list(flow -> new Flow(flow.text(), flow.text(), flow.text()))),
                ArrivalCodec.read(in),
                readResources(in),
                in.map(assignments -> assignments.list(ModelCodec::readAssignment)),
                in.map(branches -> branches.list(ModelCodec::readBranch)),
                in.map(DistributionCodec::read),
                AttributeCodec.read(in),
                in.list(rule -> new PriorityRule(rule.integer(), AttributeCodec.readCondition(rule))),
                in.integer());
    }

    private static void writeNode(BinaryWriter out, Node node) {
        out.text(node.id()).text(node.label()).choice(node.kind()).optional(node.defaultFlow(), BinaryWriter::text);
    }

    private static Node readNode(BinaryReader in) {
        return new Node(in.text(), in.text(), in.choice(NodeKind.values()), in.optional(BinaryReader::text));
    }

    private static void writeAssignment(BinaryWriter out, Assignment assignment) {
        DistributionCodec.write(out.text(assignment.resourceId()), assignment.duration());
    }

    private static Assignment readAssignment(BinaryReader in) {
        return new Assignment(in.text(), DistributionCodec.read(in));
    }

    private static void writeBranch(BinaryWriter out, Branch branch) {
        out.text(branch.flowId())
                .real(branch.probability())
                .optional(branch.condition(), AttributeCodec::writeCondition);
    }

    private static Branch readBranch(BinaryReader in) {
        return new Branch(in.text(), in.real(), in.optional(AttributeCodec::readCondition));
    }

    /** Many resources share a calendar or a multitasking table, so each of those is written once. */
    private static void writeResources(BinaryWriter out, List<Resource> resources) {
        Map<Availability, Integer> calendars = new LinkedHashMap<>();
        Map<Multitasking, Integer> tables = new LinkedHashMap<>();
        byte[] entries = new BinaryWriter()
                .list(
                        resources,
                        (o, resource) -> o.text(resource.id())
                                .text(resource.name())
                                .text(resource.team())
                                .real(resource.costPerHour())
                                .number(indexIn(calendars, resource.calendar()))
                                .optional(resource.multitasking(), (t, table) -> t.number(indexIn(tables, table))))
                .toBytes();
        out.list(List.copyOf(calendars.keySet()), ModelCodec::writeCalendar)
                .list(List.copyOf(tables.keySet()), ModelCodec::writeMultitasking)
                .raw(entries, 0, entries.length);
    }

    private static List<Resource> readResources(BinaryReader in) {
        List<Availability> calendars = in.list(ModelCodec::readCalendar);
        List<Multitasking> tables =
                in.list(table -> new Multitasking(table.list(slot -> slot.list(BinaryReader::real))));
        return in.list(resource -> new Resource(
                resource.text(),
                resource.text(),
                resource.text(),
                resource.real(),
                calendars.get(resource.integer()),
                resource.optional(index -> tables.get(index.integer()))));
    }

    private static <T> int indexIn(Map<T, Integer> known, T value) {
        int next = known.size();
        return Objects.requireNonNullElse(known.putIfAbsent(value, next), next);
    }

    private static void writeMultitasking(BinaryWriter out, Multitasking table) {
        out.list(table.bySlot(), (o, slot) -> o.list(slot, BinaryWriter::real));
    }

    private static void writeCalendar(BinaryWriter out, Availability calendar) {
        if (calendar instanceof FuzzyCalendar fuzzy) {
            out.flag(true).number(fuzzy.granuleMillis()).list(fuzzy.openProbability(), BinaryWriter::real);
        } else {
            writeWeek(out.flag(false), (WeeklyCalendar) calendar);
        }
    }

    private static Availability readCalendar(BinaryReader in) {
        return in.flag() ? new FuzzyCalendar(in.integer(), in.list(BinaryReader::real)) : readWeek(in);
    }

    static void writeWeek(BinaryWriter out, WeeklyCalendar calendar) {
        out.list(calendar.periods(), (o, period) -> o.number(period.begin()).number(period.end()));
    }

    static WeeklyCalendar readWeek(BinaryReader in) {
        return new WeeklyCalendar(in.list(period -> new WeeklyCalendar.Period(period.integer(), period.integer())));
    }
}
