package io.batchfront.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.batchfront.format.json.Json;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Compares a document with its pin. Fields and columns may be added, but none may change or go. */
final class Documents {
    /** Fields for people, whose wording may improve. */
    static final Set<String> PROSE = Set.of("description", "warnings");

    private Documents() {}

    /** JSON as it is, and CSV as a list of rows by their columns' names. */
    static JsonNode parse(String name, String text) {
        if (!name.endsWith(".csv")) {
            return Json.read(text, JsonNode.class);
        }
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser rows = format.parse(new StringReader(text.replace("\uFEFF", "")))) {
            ArrayNode list = Json.array();
            rows.forEach(row -> list.add(Json.tree(row.toMap())));
            return list;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @param reworded the fields that must be there, but may say something else */
    static List<String> changes(JsonNode pinned, JsonNode found, Set<String> reworded) {
        List<String> changes = new ArrayList<>();
        compare("", pinned, found, reworded, changes);
        return changes;
    }

    private static void compare(
            String path, JsonNode pinned, JsonNode found, Set<String> reworded, List<String> changes) {
        if (pinned.isObject() && found.isObject()) {
            pinned.forEachEntry((key, value) -> {
                if (!reworded.contains(key) || found.path(key).getNodeType() != value.getNodeType()) {
                    compare(path + "/" + key, value, found.path(key), reworded, changes);
                }
            });
        } else if (pinned.isArray() && found.isArray() && pinned.size() == found.size()) {
            for (int i = 0; i < pinned.size(); i++) {
                compare(path + "/" + i, pinned.get(i), found.get(i), reworded, changes);
            }
        } else if (!pinned.equals(found) && !isSameNumber(pinned, found)) {
            changes.add(
                    "%s: expected %s, but found %s".formatted(path, pinned, found.isMissingNode() ? "nothing" : found));
        }
    }

    /** 5 is 5.0, and versions of Java print the same double differently. Whole numbers are compared as they are. */
    private static boolean isSameNumber(JsonNode pinned, JsonNode found) {
        String number = "-?\\d+(\\.\\d+)?(E-?\\d+)?";
        return pinned.getNodeType() == found.getNodeType()
                && !(pinned.isIntegralNumber() && found.isIntegralNumber())
                && pinned.asText().matches(number)
                && found.asText().matches(number)
                && Double.parseDouble(pinned.asText()) == Double.parseDouble(found.asText());
    }
}
