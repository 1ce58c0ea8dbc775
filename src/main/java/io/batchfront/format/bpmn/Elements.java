package io.batchfront.format.bpmn;

import io.batchfront.model.NodeKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the elements of one BPMN file mean for a simulation. */
final class Elements {
    private static final Set<String> SUB_PROCESSES = Set.of("subProcess", "adHocSubProcess", "transaction");

    private record DrawnElement(int plane, XmlElement element) {}

    private final Set<String> namedTasks;
    private final Map<String, XmlElement> sharedDefinitions = new HashMap<>();
    private final Map<String, DrawnElement> shapes = new HashMap<>();

    Elements(XmlElement definitions, Set<String> namedTasks) {
        this.namedTasks = namedTasks;
        definitions.children().forEach(child -> sharedDefinitions.put(child.id(), child));
        List<XmlElement> planes = definitions.descendants("BPMNPlane");
        for (int plane = 0; plane < planes.size(); plane++) {
            for (XmlElement shape : planes.get(plane).children("BPMNShape")) {
                shapes.putIfAbsent(shape.reference("bpmnElement"), new DrawnElement(plane, shape));
            }
        }
    }

    static boolean isSubProcess(XmlElement element) {
        return SUB_PROCESSES.contains(element.name());
    }

    static boolean isActivity(XmlElement element) {
        String name = element.name();
        return name.equals("task") || name.endsWith("Task") || name.equals("callActivity") || isSubProcess(element);
    }

    static long activitiesIn(XmlElement scope) {
        return count(scope, activity -> true);
    }

    /** How many activities in the scope the parameters name. */
    long namedIn(XmlElement scope) {
        return count(scope, activity -> namedTasks.contains(activity.id()));
    }

    private static long count(XmlElement scope, Predicate<XmlElement> wanted) {
        long count = 0;
        for (XmlElement child : scope.children()) {
            if (isActivity(child)) {
                count += (wanted.test(child) ? 1 : 0) + count(child, wanted);
            }
        }
        return count;
    }

    /** The parameters decide by naming a sub-process or its tasks; where they name neither, its drawing does. */
    boolean isExpanded(XmlElement element) {
        if (!isSubProcess(element) || element.children().stream().allMatch(child -> kind(child) == null)) {
            return false;
        }
        if (namedIn(element) > 0 || namedTasks.contains(element.id())) {
            return namedIn(element) > 0;
        }
        DrawnElement shape = shapes.get(element.id());
        if (shape == null || !shape.element().attribute("isExpanded").isEmpty()) {
            return shape == null || shape.element().isSet("isExpanded");
        }
        return element.children().stream()
                .map(child -> shapes.get(child.id()))
                .anyMatch(inner -> inner != null && inner.plane() == shape.plane());
    }

    /** Null for what holds no token: lanes, data, annotations, boundary events, flows. */
    @Nullable
    NodeKind kind(XmlElement element) {
        return switch (element.name()) {
            case "startEvent" -> NodeKind.START;
            case "endEvent" ->
                definition(element, "terminateEventDefinition").isPresent() ? NodeKind.TERMINATE_END : NodeKind.END;
            case "intermediateCatchEvent" -> link(element).isPresent() ? NodeKind.PASS_THROUGH : NodeKind.CATCH_EVENT;
            case "intermediateThrowEvent", "implicitThrowEvent" -> NodeKind.PASS_THROUGH;
            case "exclusiveGateway" -> NodeKind.EXCLUSIVE_GATEWAY;
            case "parallelGateway" -> NodeKind.PARALLEL_GATEWAY;
            case "inclusiveGateway", "complexGateway" -> NodeKind.INCLUSIVE_GATEWAY;
            case "eventBasedGateway" -> NodeKind.EVENT_BASED_GATEWAY;
            default -> isActivity(element) ? NodeKind.TASK : null;
        };
    }

    /** The definition that makes an event a link. */
    Optional<XmlElement> link(XmlElement event) {
        return definition(event, "linkEventDefinition");
    }

    private Optional<XmlElement> definition(XmlElement event, String name) {
        return event.children().stream()
                .map(child -> child.name().equals("eventDefinitionRef")
                        ? sharedDefinitions.getOrDefault(
                                child.text().substring(child.text().indexOf(':') + 1), child)
                        : child)
                .filter(child -> child.name().equals(name))
                .findFirst();
    }
}
