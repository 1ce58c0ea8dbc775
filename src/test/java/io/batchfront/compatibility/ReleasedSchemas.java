package io.batchfront.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import io.batchfront.policy.ConditionKind;
import java.util.List;

/** The JSON Schemas that a release published, which its users' programs may still check against. */
record ReleasedSchemas(Release release) {
    private static final JsonSchemaFactory FACTORY = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

    List<String> faults(String schema, JsonNode document) {
        return FACTORY
                .getSchema(SchemaLocation.of(
                        release.file("schemas/" + schema).toUri().toString()))
                .validate(document)
                .stream()
                .map(ValidationMessage::getMessage)
                .toList();
    }

    /**
     * The schema of an update says that later versions may add fields, and a better front may use conditions that the
     * release did not have. Groups with such a condition are left out; all else must fit as it is.
     */
    JsonNode withKnownConditions(JsonNode update) {
        JsonNode known = Release.json(release.file("schemas/settings.json")).at("/$defs/rule/items/properties");
        JsonNode copy = update.deepCopy();
        for (JsonNode policy : copy.findValues("policy")) {
            policy.forEach(rule -> ((ArrayNode) rule)
                    .removeIf(
                            group -> group.propertyStream().anyMatch(condition -> isAdded(condition.getKey(), known))));
        }
        return copy;
    }

    private static boolean isAdded(String key, JsonNode known) {
        return !known.has(key)
                && ConditionKind.ALL.stream().anyMatch(kind -> kind.key().equals(key));
    }
}
