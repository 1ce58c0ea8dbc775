package io.batchfront.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.batchfront.format.InputFile;
import io.batchfront.format.Texts;
import io.batchfront.model.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The lines on which the values of a document stand, by the paths that {@link JsonField} gives them. */
public final class JsonLines {
    private static final Pattern PATH_PART = Pattern.compile("\\[(\"(?:[^\"\\\\]++|\\\\.)*+\")\\]|[^.\\[\\]]++");

    private final int line;
    private final Map<String, JsonLines> children = new HashMap<>();

    private JsonLines(int line) {
        this.line = line;
    }

    /** For a file that {@link JsonDocuments} has read. */
    public static JsonLines of(InputFile file, Limits limits) {
        try (JsonParser parser = JsonDocuments.factory(file).createParser(file.text(limits))) {
            parser.nextToken();
            return read(parser, parser.currentTokenLocation().getLineNr());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a value that is missing, the line of what should hold it. */
    public int lineOf(String path) {
        JsonLines at = this;
        for (MatchResult part : PATH_PART.matcher(path).results().toList()) {
            String key = part.group(1) == null ? part.group() : unquoted(part.group(1));
            JsonLines child = at.children.getOrDefault(key, at.children.get(Texts.fold(key)));
            if (child == null) {
                break;
            }
            at = child;
        }
        return at.line;
    }

    private static String unquoted(String key) {
        try {
            return Json.read(key, String.class);
        } catch (UncheckedIOException e) {
            return key;
        }
    }

    private static JsonLines read(JsonParser parser, int line) throws IOException {
        JsonLines value = new JsonLines(line);
        if (parser.currentToken().isStructStart()) {
            for (int index = 0; !parser.nextToken().isStructEnd(); index++) {
                int start = parser.currentTokenLocation().getLineNr();
                String key = Integer.toString(index);
                if (parser.currentToken() == JsonToken.FIELD_NAME) {
                    key = parser.currentName();
                    parser.nextToken();
                }
                JsonLines child = read(parser, start);
                value.children.put(key, child);
                value.children.putIfAbsent(Texts.fold(key), child);
            }
        }
        return value;
    }
}
