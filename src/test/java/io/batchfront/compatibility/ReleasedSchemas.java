package io.batchfront.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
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
}
