package io.batchfront.model.attribute;

import java.util.List;
import java.util.Map;

/**
 * The data of a process.
 *
 * @param global drawn once per run and shared by all cases
 * @param perCase drawn when a case arrives
 * @param afterTask by task id: computed when that task ends
 */
public record Attributes(List<Attribute> global, List<Attribute> perCase, Map<String, List<Attribute>> afterTask) {
    public static final Attributes NONE = new Attributes(List.of(), List.of(), Map.of());
}
