package io.batchfront.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonMetaSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.NonValidationKeyword;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.JsonDocuments;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The published descriptions, under the paths at which a server has them, but read from the class path. */
public final class Schemas {

    public static final String OPENAPI = "q/openapi.yaml";
    public static final String ASYNCAPI = "schemas/asyncapi.yaml";

    private static final String SERVER = "https://server.invalid/";

    /** Schemas lie inside the OpenAPI and AsyncAPI documents, whose own keys are no keywords. */
    private static final JsonMetaSchema AMONG_OTHER_KEYS = JsonMetaSchema.builder(JsonMetaSchema.getV202012())
            .unknownKeywordFactory((keyword, context) -> new NonValidationKeyword(keyword))
            .build();

    private static final JsonSchemaFactory FACTORY = JsonSchemaFactory.getInstance(
            SpecVersion.VersionFlag.V202012,
            factory -> factory.metaSchema(AMONG_OTHER_KEYS)
                    .schemaLoaders(loaders ->
                            loaders.add(iri -> () -> open(iri.toString().substring(SERVER.length())))));

    private Schemas() {}

    /** What is wrong with a document by the schema at a path, which may end in a JSON pointer. */
    public static List<String> faults(String schema, JsonNode document) {
        return FACTORY.getSchema(SchemaLocation.of(SERVER + schema)).validate(document).stream()
                .map(ValidationMessage::getMessage)
                .toList();
    }

    public static JsonNode read(String path) {
        try (InputStream in = open(path)) {
            return JsonDocuments.read(new InputFile(path, in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream open(String path) {
        String resource = path.equals(OPENAPI) ? "/META-INF/openapi.yaml" : "/META-INF/resources/" + path;
        return Objects.requireNonNull(Schemas.class.getResourceAsStream(resource), resource);
    }
}
