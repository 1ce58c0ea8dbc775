package io.batchfront.format.layout;

import io.batchfront.model.Activity;
import io.batchfront.model.Flow;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** Writes a process as BPMN 2.0 with a diagram, so that it opens in a modeller. Nodes and flows keep their ids. */
public final class BpmnWriter {
    private static final Pattern SHAPE = Pattern.compile("<(?:[\\w.-]++:)?BPMNShape\\s");

    @SuppressWarnings("InlineFormatString")
    private static final String DOCUMENT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
                xmlns:bpmndi="http://www.omg.org/spec/BPMN/20100524/DI"
                xmlns:dc="http://www.omg.org/spec/DD/20100524/DC"
                xmlns:di="http://www.omg.org/spec/DD/20100524/DI"
                id="batchfront_definitions" targetNamespace="urn:batchfront:process" exporter="Batchfront">
              <process id="batchfront_process"%s isExecutable="false">
            %s  </process>
              <bpmndi:BPMNDiagram id="batchfront_diagram">
                <bpmndi:BPMNPlane id="batchfront_plane" bpmnElement="batchfront_process">
            %s    </bpmndi:BPMNPlane>
              </bpmndi:BPMNDiagram>
            </definitions>
            """;

    private BpmnWriter() {}

    /** Whether a BPMN text says where its shapes are. */
    public static boolean hasLayout(String bpmn) {
        return SHAPE.matcher(bpmn).find();
    }

    /** The text itself if it has a layout; otherwise the process that was read from it, drawn afresh. */
    public static String withLayout(String bpmn, ProcessGraph graph) {
        return hasLayout(bpmn) ? bpmn : write(graph);
    }

    public static String write(ProcessGraph graph) {
        return write(graph, "");
    }

    /** @param name of the process; may be empty */
    public static String write(ProcessGraph graph, String name) {
        return String.format(Locale.ROOT, DOCUMENT, named(name), process(graph), diagram(graph));
    }

    private static String named(String label) {
        return label.isBlank() ? "" : " name=\"" + escaped(Activity.tidy(label)) + "\"";
    }

    private static String process(ProcessGraph graph) {
        Map<String, List<Flow>> incoming = graph.flows().stream().collect(Collectors.groupingBy(Flow::target));
        Map<String, List<Flow>> outgoing = graph.flows().stream().collect(Collectors.groupingBy(Flow::source));
        StringBuilder xml = new StringBuilder();
        for (Node node : graph.nodes()) {
            String name = named(node.label());
            String defaultFlow = node.defaultFlow() == null ? "" : " default=\"" + escaped(node.defaultFlow()) + "\"";
            line(xml, 2, "<%s id=\"%s\"%s%s>", element(node.kind()), escaped(node.id()), name, defaultFlow);
            incoming.getOrDefault(node.id(), List.of())
                    .forEach(flow -> line(xml, 3, "<incoming>%s</incoming>", escaped(flow.id())));
            outgoing.getOrDefault(node.id(), List.of())
                    .forEach(flow -> line(xml, 3, "<outgoing>%s</outgoing>", escaped(flow.id())));
            if (node.kind() == NodeKind.CATCH_EVENT || node.kind() == NodeKind.TERMINATE_END) {
                line(xml, 3, "<%sEventDefinition/>", node.kind() == NodeKind.CATCH_EVENT ? "timer" : "terminate");
            }
            line(xml, 2, "</%s>", element(node.kind()));
        }
        for (Flow flow : graph.flows()) {
            line(
                    xml,
                    2,
                    "<sequenceFlow id=\"%s\" sourceRef=\"%s\" targetRef=\"%s\"/>",
                    escaped(flow.id()),
                    escaped(flow.source()),
                    escaped(flow.target()));
        }
        return xml.toString();
    }

    private static String diagram(ProcessGraph graph) {
        Layout layout = Layout.of(graph);
        StringBuilder xml = new StringBuilder();
        for (Node node : graph.nodes()) {
            Layout.Box box = Objects.requireNonNull(layout.shapes().get(node.id()));
            String marker = node.kind() == NodeKind.EXCLUSIVE_GATEWAY ? " isMarkerVisible=\"true\"" : "";
            line(xml, 3, "<bpmndi:BPMNShape id=\"%1$s_di\" bpmnElement=\"%1$s\"%2$s>", escaped(node.id()), marker);
            line(
                    xml,
                    4,
                    "<dc:Bounds x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"/>",
                    box.x(),
                    box.y(),
                    box.width(),
                    box.height());
            line(xml, 3, "</bpmndi:BPMNShape>");
        }
        layout.edges().forEach((flow, points) -> {
            line(xml, 3, "<bpmndi:BPMNEdge id=\"%1$s_di\" bpmnElement=\"%1$s\">", escaped(flow));
            points.forEach(point -> line(xml, 4, "<di:waypoint x=\"%d\" y=\"%d\"/>", point.x(), point.y()));
            line(xml, 3, "</bpmndi:BPMNEdge>");
        });
        return xml.toString();
    }

    private static String element(NodeKind kind) {
        return switch (kind) {
            case START -> "startEvent";
            case END, TERMINATE_END -> "endEvent";
            case TASK -> "task";
            case CATCH_EVENT -> "intermediateCatchEvent";
            case PASS_THROUGH -> "intermediateThrowEvent";
            case EXCLUSIVE_GATEWAY -> "exclusiveGateway";
            case PARALLEL_GATEWAY -> "parallelGateway";
            case INCLUSIVE_GATEWAY -> "inclusiveGateway";
            case EVENT_BASED_GATEWAY -> "eventBasedGateway";
        };
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void line(StringBuilder xml, int depth, String format, Object... values) {
        xml.append("  ".repeat(depth))
                .append(String.format(Locale.ROOT, format, values))
                .append('\n');
    }

    private static String escaped(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }
}
