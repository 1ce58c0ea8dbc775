package io.batchfront.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.JsonDocuments;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that users of a checkout rely on, a line each. Those of the metrics need a running service. */
final class Surface {
    static final String FILE = "surface.txt";
    static final String SCHEMAS = "src/main/resources/META-INF/resources/schemas";

    private static final Pattern COMMAND = Pattern.compile(
            "function _picocli_(batchfront\\w*)\\(\\).*?commands=\"(.*?)\".*?flag_opts=\"(.*?)\".*?arg_opts=\"(.*?)\"",
            Pattern.DOTALL);
    private static final Pattern WORD = Pattern.compile("[\\w-]+");

    private final SortedSet<String> lines = new TreeSet<>();
    private final Map<Path, JsonNode> documents = new HashMap<>();

    private Surface() {}

    /** @param completion what that checkout's {@code batchfront completion} prints */
    static SortedSet<String> of(Path checkout, String completion) throws IOException {
        Surface surface = new Surface();
        surface.addCommands(completion);
        surface.addRoutes(checkout.resolve("src/main/resources/META-INF/openapi.yaml"));
        surface.addEvents(checkout.resolve(SCHEMAS).resolve("asyncapi.yaml"));
        for (String document : List.of("settings", "request", "cancellation", "front-update", "problem")) {
            Path file = checkout.resolve(SCHEMAS).resolve(document + ".json");
            surface.addFields(document + " ", file, surface.read(file));
        }
        Path chart = checkout.resolve("helm/batchfront/values.schema.json");
        surface.addFields("chart ", chart, surface.read(chart));
        ServiceSettings.of(checkout).forEach(variable -> surface.lines.add("variable " + variable));
        return surface.lines;
    }

    private void addCommands(String completion) {
        COMMAND.matcher(completion).results().forEach(match -> {
            String command = "command " + match.group(1).replace('_', ' ') + " ";
            WORD.matcher(match.group(2) + " " + match.group(3))
                    .results()
                    .forEach(word -> lines.add(command + word.group()));
            WORD.matcher(match.group(4)).results().forEach(word -> lines.add(command + word.group() + " VALUE"));
        });
    }

    /** {@code OpenApiTest} holds the routes to this description. */
    private void addRoutes(Path file) {
        read(file)
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    if (operation.has("operationId")) {
                        String route = "route " + method.toUpperCase(Locale.ROOT) + " " + path;
                        lines.add(route);
                        operation
                                .path("parameters")
                                .forEach(parameter -> lines.add(route + " takes "
                                        + resolved(file, parameter).path("name").asText()));
                        operation.get("responses").forEachEntry((status, response) -> {
                            lines.add(route + " " + status);
                            if (status.startsWith("2")) {
                                addFields(
                                        route + " " + status + " ",
                                        file,
                                        resolved(file, response).at("/content/application~1json/schema"));
                            }
                        });
                    }
                }));
    }

    private void addEvents(Path file) {
        JsonNode events = read(file);
        events.get("channels")
                .forEach(channel -> lines.add("topic " + channel.get("address").asText()));
        events.at("/components/messages")
                .forEachEntry((name, message) -> addFields("header " + name + " ", file, message.path("headers")));
    }

    private void addFields(String path, Path file, JsonNode schema) {
        addFields(path, file, schema, List.of());
    }

    /** Every field by its path, with its choices and its default. */
    private void addFields(String path, Path file, JsonNode schema, List<String> followed) {
        String ref = schema.path("$ref").asText();
        // A reference to a whole document has its own lines.
        if (ref.contains("#") && !followed.contains(ref)) {
            addFields(
                    path,
                    target(file, ref),
                    resolved(file, schema),
                    Stream.concat(followed.stream(), Stream.of(ref)).toList());
        }
        schema.path("properties").forEachEntry((name, field) -> {
            lines.add(path + "/" + name);
            addFields(path + "/" + name, file, field, followed);
        });
        for (String part : List.of("items", "additionalProperties", "propertyNames")) {
            if (schema.path(part).isObject()) {
                addFields(path + "/*", file, schema.get(part), followed);
            }
        }
        for (String combination : List.of("oneOf", "anyOf", "allOf")) {
            schema.path(combination).forEach(part -> addFields(path, file, part, followed));
        }
        schema.path("enum").forEach(choice -> lines.add(path + " = " + choice));
        if (schema.has("const")) {
            lines.add(path + " = " + schema.get("const"));
        }
        if (schema.has("default")) {
            lines.add(path + " by default " + schema.get("default"));
        }
    }

    private JsonNode resolved(Path file, JsonNode node) {
        String ref = node.path("$ref").asText();
        return ref.isEmpty() ? node : read(target(file, ref)).at(ref.substring(ref.indexOf('#') + 1));
    }

    private static Path target(Path file, String ref) {
        // A server has the schemas beside the OpenAPI document's folder, and the sources have them below it.
        String name = ref.substring(0, ref.indexOf('#')).replace("../", "resources/");
        return name.isEmpty() ? file : file.resolveSibling(name);
    }

    private JsonNode read(Path file) {
        return documents.computeIfAbsent(file, path -> JsonDocuments.read(InputFile.read(path)));
    }
}
