package io.batchfront.format.bpmn;

import io.batchfront.format.Suggestions;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * An element by its local name, whatever prefix the file gave it.
 *
 * @param text the element's own text, trimmed
 */
public record XmlElement(
        String name, Map<String, String> attributes, List<XmlElement> children, String text, int line) {
    /** The attribute's value, trimmed; empty if there is none. */
    public String attribute(String key) {
        return attributes.getOrDefault(key, "").strip();
    }

    public boolean isSet(String flag) {
        return attribute(flag).equalsIgnoreCase("true") || attribute(flag).equals("1");
    }

    public String id() {
        return attribute("id");
    }

    /** An attribute that holds another element's id, perhaps with a namespace prefix. */
    String reference(String key) {
        return attribute(key).substring(attribute(key).indexOf(':') + 1);
    }

    public List<XmlElement> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** The elements with this name at any depth below, in document order. */
    public List<XmlElement> descendants(String wanted) {
        List<XmlElement> found = new ArrayList<>();
        collect(wanted, found);
        return found;
    }

    private void collect(String wanted, List<XmlElement> found) {
        for (XmlElement child : children) {
            if (child.name.equals(wanted)) {
                found.add(child);
            }
            child.collect(wanted, found);
        }
    }

    /** Where an error says this element is. */
    public String place() {
        return "line " + line + ", " + name + (id().isEmpty() ? "" : " " + Suggestions.quoted(id()));
    }

    /** How a warning names this element. */
    String describe() {
        return new Node(id(), attribute("name"), NodeKind.PASS_THROUGH).describe();
    }
}
