package io.batchfront.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.InputFile;
import io.batchfront.model.Limits;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** What can still be told of a JSON document that {@link JsonDocuments} refuses. It builds no tree. */
public final class JsonOutline {
    private JsonOutline() {}

    /** Whether it is an object with sound syntax, as far as the limit on nesting lets it be read. */
    public static boolean isObject(InputFile file) {
        return scan(file, new HashMap<>());
    }

    /** The texts at its top level, up to its first fault. Of a repeated field, the first counts. */
    public static Map<String, String> texts(InputFile file) {
        Map<String, String> texts = new HashMap<>();
        scan(file, texts);
        return texts;
    }

    private static boolean scan(InputFile file, Map<String, String> texts) {
        Limits limits = ConfiguredLimits.get();
        try (JsonParser parser = JsonDocuments.JSON.createParser(file.content())) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return false;
            }
            while (!parser.getParsingContext().inRoot()) {
                JsonToken token = parser.nextToken();
                int depth = parser.getParsingContext().getNestingDepth();
                if (depth > limits.nesting()) {
                    return true;
                }
                if (depth == 1 && token == JsonToken.VALUE_STRING && texts.size() < 100) {
                    texts.putIfAbsent(parser.currentName(), parser.getText());
                }
            }
            return parser.nextToken() == null;
        } catch (IOException malformed) {
            return false;
        }
    }
}
