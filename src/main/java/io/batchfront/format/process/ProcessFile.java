package io.batchfront.format.process;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.batchfront.format.InputFile;
import io.batchfront.format.SizeLimit;
import io.batchfront.format.TextDecoder;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.json.JsonField;
import io.batchfront.format.json.JsonLines;
import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A process file's content, and the lines on which its parts stand. */
public final class ProcessFile {
    /** Its own keys. It may also have those of the settings. */
    public static final List<String> KEYS = List.of("name", "arrivals", "attributes", "teams", "steps");

    private static final List<String> TELLING_KEYS = List.of("steps", "arrivals");
    private static final String TELLING_KEY = "[\"']?(?:" + String.join("|", TELLING_KEYS) + ")[\"']?\\s*:";
    private static final Pattern ANYWHERE = Pattern.compile("(?im)(?:^|[{,])[ \\t]*+" + TELLING_KEY);
    private static final Pattern FIRST_ENTRY = Pattern.compile("---.*|```\\w*|[\"']?[\\w$]++[\"']?\\s*:(?:\\s.*)?");

    private static final Pattern FENCE = Pattern.compile("(?m)^```\\w*");
    private static final Pattern INDENT = Pattern.compile("(?m)^[ \\t]+");

    private final String name;
    private final JsonNode source;
    private final JsonNode tree;

    /** Null for an object in a request, whose lines mean nothing to its sender. */
    private final @Nullable JsonLines lines;

    private ProcessFile(String name, JsonNode source, JsonNode tree, @Nullable JsonLines lines) {
        this.name = name;
        this.source = source;
        this.tree = tree;
        this.lines = lines;
    }

    /** Whether a file is meant as one, whatever it is called and whatever faults it has. */
    public static boolean isOne(InputFile file) {
        return switch (file.kind()) {
            case BPMN, EMPTY -> false;
            case JSON -> hasTellingKey(file);
            // A cell of a log may hold such a line too, but a log does not begin like YAML.
            case EVENT_LOG -> beginsLikeYaml(TextDecoder.decode(file.head())) && mentionsTellingKey(file);
        };
    }

    public static ProcessFile read(InputFile file, Limits limits) {
        String text = unpasted(file.wholeText(SizeLimit.ofModel(limits)));
        boolean yaml = JsonDocuments.isYaml(InputFile.of(file.name(), text));
        InputFile mended = InputFile.of(file.name(), yaml ? LooseCommas.quoted(text) : text);
        JsonNode tree = JsonDocuments.read(mended, limits);
        // Without its name, YAML that begins with a brace would be taken for JSON.
        String source = yaml && text.stripLeading().startsWith("{") ? "--- " + text : text;
        return new ProcessFile(file.name(), TextNode.valueOf(source), tree, JsonLines.of(mended, limits));
    }

    /** @param source an object, or a file's text */
    public static ProcessFile of(String name, JsonNode source, Limits limits) {
        return source.isTextual()
                ? read(InputFile.of(name, source.asText()), limits)
                : new ProcessFile(name, source, source, null);
    }

    /** What {@link #of} reads as this file again. */
    public JsonNode source() {
        return source;
    }

    /** A fresh copy to read. */
    public JsonField root() {
        return JsonField.handTyped(tree.deepCopy());
    }

    /** The file, and the line of this path. */
    public String placeOf(String path) {
        return lines == null ? name : name + ", line " + lines.lineOf(path);
    }

    /** Errors whose places are paths, in the order of their lines and with those lines named. */
    public InputException located(List<InputError> errors) {
        return new InputException(errors.stream()
                .distinct()
                .sorted(Comparator.comparingInt(error -> lines == null ? 0 : lines.lineOf(error.place())))
                .map(error -> error.within(placeOf(error.place())))
                .toList());
    }

    /** Without what editors, mail and chats put in and YAML refuses. Every line keeps its number. */
    private static String unpasted(String text) {
        String spaced = FENCE.matcher(text).replaceAll("").replaceAll("[\\u00a0\\u202f]", " ");
        return INDENT.matcher(spaced).replaceAll(indent -> indent.group().replace("\t", "  "));
    }

    private static boolean hasTellingKey(InputFile file) {
        try {
            return TELLING_KEYS.stream().anyMatch(JsonField.handTyped(JsonDocuments.read(file))::has);
        } catch (InputException e) {
            return mentionsTellingKey(file);
        }
    }

    private static boolean mentionsTellingKey(InputFile file) {
        return ANYWHERE.matcher(TextDecoder.decode(file.head())).find();
    }

    private static boolean beginsLikeYaml(String head) {
        return head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .filter(FIRST_ENTRY.asMatchPredicate())
                .isPresent();
    }
}
