package io.batchfront.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Kubernetes objects, as Helm renders them. */
record Manifests(List<JsonNode> objects) {
    static Manifests parse(String yaml) {
        try (MappingIterator<JsonNode> documents =
                new YAMLMapper().readerFor(JsonNode.class).readValues(yaml)) {
            return new Manifests(documents.readAll());
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    List<String> kinds() {
        return objects.stream().map(object -> object.path("kind").asText()).toList();
    }

    List<JsonNode> all(String kind) {
        return objects.stream()
                .filter(object -> object.path("kind").asText().equals(kind))
                .toList();
    }

    JsonNode only(String kind) {
        assertThat(all(kind)).as(kind).hasSize(1);
        return all(kind).get(0);
    }

    JsonNode of(String role, String kind) {
        return all(kind).stream()
                .filter(object -> object.at("/metadata/name").asText().endsWith("-" + role))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + kind + " for the " + role));
    }

    JsonNode container(String role) {
        return of(role, "Deployment").at("/spec/template/spec/containers/0");
    }

    /** A role's entries in {@code env}, by name and in order. */
    Map<String, JsonNode> env(String role) {
        Map<String, JsonNode> entries = new LinkedHashMap<>();
        for (JsonNode entry : container(role).path("env")) {
            assertThat(entries.put(entry.path("name").asText(), entry))
                    .as("a repeated variable")
                    .isNull();
        }
        return entries;
    }
}
