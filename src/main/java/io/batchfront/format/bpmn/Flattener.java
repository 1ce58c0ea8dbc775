package io.batchfront.format.bpmn;

import io.batchfront.format.Findings;
import io.batchfront.format.ModelWarnings;
import io.batchfront.format.Suggestions;
import io.batchfront.model.Flow;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import io.batchfront.model.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a process into one flat graph. An expanded sub-process becomes its content between an entry, which keeps its id,
 * and an inclusive join that waits for all its tokens.
 */
final class Flattener {
    /** Marks the ids that we make up. BPMN allows no such character in an id. */
    static final String IMPLICIT = "#";

    private final Elements elements;
    private final Findings findings;
    private final Map<String, XmlElement> byId = new HashMap<>();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Flow> flows = new ArrayList<>();

    /** By a sub-process's id: the node from which its outgoing flows leave. */
    private final Map<String, String> exits = new HashMap<>();

    /** By the id of an end event in a sub-process: the join to which its incoming flows go instead. */
    private final Map<String, String> joins = new HashMap<>();

    private final List<String> looping = new ArrayList<>();
    /** The nodes that a flow enters, and those that one leaves. Some tools list a sub-process's flows outside it. */
    private final Set<String> entered = new HashSet<>();

    private final Set<String> continued = new HashSet<>();
    private final Set<String> ignored = new HashSet<>();
    private final List<XmlElement> sequenceFlows = new ArrayList<>();

    Flattener(Elements elements, Findings findings) {
        this.elements = elements;
        this.findings = findings;
    }

    ProcessGraph flatten(XmlElement process) {
        for (XmlElement flow : process.descendants("sequenceFlow")) {
            Collections.addAll(continued, flow.attribute("sourceRef"), flow.reference("sourceRef"));
            Collections.addAll(entered, flow.attribute("targetRef"), flow.reference("targetRef"));
        }
        List<XmlElement> members = addScope(process, null);
        if (process.children("startEvent").isEmpty()) {
            String start = add(process.id() + IMPLICIT + "start", "", NodeKind.START);
            List<XmlElement> sources = sources(members);
            sources.forEach(source -> connect(start, source.id()));
            if (sources.isEmpty() && !members.isEmpty()) {
                findings.error(process.place(), "expected a start event, but found none");
            }
        }
        sequenceFlows.forEach(this::addFlow);
        if (!looping.isEmpty()) {
            findings.warn(
                    ModelWarnings.LOOP_MARKER,
                    "",
                    "Loop markers have no effect, so these activities run once per token: " + Warning.few(looping)
                            + ".");
        }
        return new ProcessGraph(List.copyOf(nodes.values()), flows);
    }

    /** Adds the content of a process, or of a sub-process that ends in {@code join}, and returns its flow nodes. */
    private List<XmlElement> addScope(XmlElement scope, @Nullable String join) {
        List<XmlElement> members = new ArrayList<>();
        for (XmlElement element : scope.children()) {
            NodeKind kind = elements.kind(element);
            if (element.name().equals("sequenceFlow")) {
                if (element.id().isEmpty() || hasOwnId(element)) {
                    sequenceFlows.add(element);
                }
            } else if (element.name().equals("boundaryEvent")) {
                ignore(element, ModelWarnings.BOUNDARY_EVENT, "The boundary event %s never fires.");
            } else if (element.isSet("triggeredByEvent")) {
                ignore(element, ModelWarnings.EVENT_SUB_PROCESS, "The event sub-process %s never starts.");
            } else if (kind != null && hasOwnId(element)) {
                addNode(element, kind, join);
                members.add(element);
            }
        }
        Links links = new Links(scope, elements);
        members.stream().filter(this::isLinkThrow).forEach(thrower -> addLink(thrower, links, join));
        return members;
    }

    private void addNode(XmlElement element, NodeKind kind, @Nullable String join) {
        if (element.children().stream().anyMatch(child -> child.name().endsWith("LoopCharacteristics"))) {
            looping.add(element.describe());
        }
        if (element.name().equals("complexGateway")) {
            findings.warn(
                    ModelWarnings.COMPLEX_GATEWAY,
                    element.describe(),
                    "The complex gateway %s is read as an inclusive one.".formatted(element.describe()));
        }
        if (join != null && kind == NodeKind.TERMINATE_END) {
            findings.warn(
                    ModelWarnings.INNER_TERMINATE,
                    element.describe(),
                    "The terminate event %s ends the whole case, not only its sub-process."
                            .formatted(element.describe()));
        }
        if (elements.isExpanded(element)) {
            addSubProcess(element);
        } else if (join != null && kind == NodeKind.END) {
            // One input of the join per flow, so that parallel branches that share an end event leave as one token.
            joins.put(element.id(), join);
        } else {
            String defaultFlow = element.attribute("default");
            NodeKind flat = join != null && kind == NodeKind.START ? NodeKind.PASS_THROUGH : kind;
            nodes.put(
                    element.id(),
                    new Node(
                            element.id(), element.attribute("name"), flat, defaultFlow.isEmpty() ? null : defaultFlow));
        }
    }

    private void addSubProcess(XmlElement scope) {
        String label = scope.attribute("name");
        List<XmlElement> starts = scope.children("startEvent");
        String entry = add(scope.id(), label, NodeKind.PASS_THROUGH);
        String join = scope.id() + IMPLICIT + "join";
        List<XmlElement> members = addScope(scope, join);
        add(join, label, NodeKind.INCLUSIVE_GATEWAY);
        String exit = add(scope.id() + IMPLICIT + "exit", label, NodeKind.PASS_THROUGH);
        connect(join, exit);
        if (starts.size() > 1) {
            String choice = add(scope.id() + IMPLICIT + "start", label, NodeKind.EXCLUSIVE_GATEWAY);
            connect(entry, choice);
            starts.forEach(start -> connect(choice, start.id()));
        } else {
            (starts.isEmpty() ? sources(members) : starts).forEach(first -> connect(entry, first.id()));
        }
        // From here on, a flow from the sub-process's id leaves it, where those above entered it.
        exits.put(scope.id(), exit);

        members.stream()
                .filter(member ->
                        !member.name().equals("endEvent") && !isLinkThrow(member) && !continued.contains(member.id()))
                .forEach(last -> connect(last.id(), join));
    }

    /** Where BPMN starts a scope that has no start event: at every node that nothing leads to. */
    private List<XmlElement> sources(List<XmlElement> members) {

        return members.stream()
                .filter(member -> !entered.contains(member.id()) && !member.isSet("isForCompensation"))
                .filter(member -> elements.link(member).isEmpty())
                .toList();
    }

    private boolean isLinkThrow(XmlElement element) {
        return element.name().equals("intermediateThrowEvent")
                && elements.link(element).isPresent();
    }

    private void addLink(XmlElement thrower, Links links, @Nullable String join) {
        Optional<XmlElement> target = links.target(thrower);
        if (target.isPresent()) {
            connect(thrower.id(), target.get().id());
            return;
        }
        findings.warn(
                ModelWarnings.LOOSE_LINK,
                thrower.describe(),
                "The link event %s has no catching event of its name, so its path ends there."
                        .formatted(thrower.describe()));
        if (join != null) {
            connect(thrower.id(), join);
        }
    }

    private void addFlow(XmlElement flow) {
        Optional<String> source = flowEnd(flow, "sourceRef");
        Optional<String> target = flowEnd(flow, "targetRef");
        if (source.isPresent()
                && target.isPresent()
                && !ignored.contains(source.get())
                && !joins.containsKey(source.get())) {
            if (ignored.contains(target.get())) {
                findings.error(
                        flow.place(),
                        "expected a task, gateway or event as the target, but found " + Suggestions.quoted(target.get())
                                + ", which no flow may enter");
            } else {
                addFlow(flow.id().isEmpty() ? implicitFlowId() : flow.id(), source.get(), target.get());
            }
        }
    }

    private Optional<String> flowEnd(XmlElement flow, String end) {
        String given = flow.attribute(end);
        Optional<String> id = Stream.of(given, flow.reference(end))
                .filter(name -> nodes.containsKey(name) || joins.containsKey(name) || ignored.contains(name))
                .findFirst();
        if (id.isEmpty()) {
            String found = given.isEmpty() ? "none" : Suggestions.quoted(given) + ", which is not in the process";
            findings.error(flow.place(), "expected a task, gateway or event as %s, but found %s".formatted(end, found));
        }
        return id;
    }

    private void connect(String source, String target) {
        addFlow(implicitFlowId(), source, target);
    }

    private String implicitFlowId() {
        return "flow" + IMPLICIT + flows.size();
    }

    private void addFlow(String id, String source, String target) {
        flows.add(new Flow(id, exits.getOrDefault(source, source), joins.getOrDefault(target, target)));
    }

    private String add(String id, String label, NodeKind kind) {
        nodes.put(id, new Node(id, label, kind));
        return id;
    }

    private void ignore(XmlElement element, Warning.Kind kind, String warning) {
        ignored.add(element.id());
        findings.warn(kind, element.describe(), warning.formatted(element.describe()));
    }

    private boolean hasOwnId(XmlElement element) {
        if (element.id().isEmpty() || BpmnDocument.isImplicit(element.id())) {
            findings.error(
                    element.place(),
                    element.id().isEmpty()
                            ? "expected an id, but found none"
                            : "expected an id without '#', but found one with it");
            return false;
        }
        XmlElement first = byId.putIfAbsent(element.id(), element);
        if (first != null) {
            findings.error(
                    element.place(),
                    "expected an id of its own, but found that of the " + first.name() + " in line " + first.line());
        }
        return first == null;
    }
}
