package io.batchfront.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.FileKind;
import io.batchfront.format.InputFile;
import io.batchfront.model.Activity;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/**
 * Reads JSON as people type it (comments, trailing commas, bare {@code Infinity}) and YAML into a tree, within the
 * limits. What would be misread in silence, such as a repeated key, is an error. Errors name the file and the line.
 */
public final class JsonDocuments {
    private static final ObjectMapper TREES = new ObjectMapper();

    /** Depth and size are held to our own limits, which give better messages. */
    private static final StreamReadConstraints UNBOUNDED = StreamReadConstraints.builder()
            .maxNestingDepth(Integer.MAX_VALUE)
            .maxStringLength(Integer.MAX_VALUE)
            .build();

    static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
            .streamReadConstraints(UNBOUNDED)
            .build();

    private JsonDocuments() {}

    public static JsonNode read(InputFile file) {
        return read(file, ConfiguredLimits.get());
    }

    /** JSON if the text begins like JSON and the file is not named as YAML; otherwise YAML. */
    public static JsonNode read(InputFile file, Limits limits) {
        FileKind kind = file.kind();
        if (kind == FileKind.EMPTY || kind == FileKind.BPMN) {
            throw new InputException(
                    file.name(),
                    "expected JSON or YAML, but found " + (kind == FileKind.BPMN ? "XML" : kind.description()));
        }
        JsonFactory factory = factory(file);
        try (JsonParser check = factory.createParser(file.text(limits));
                JsonParser parser = factory.createParser(file.text(limits))) {
            return tree(check, parser, limits);
        } catch (IOException e) {
            throw new InputException(file.name(), "expected a whole file, but reading failed: " + e.getMessage());
        } catch (InputException e) {
            throw e.within(file.name());
        }
    }

    public static boolean isYaml(InputFile file) {
        return file.kind() != FileKind.JSON || FileKind.isNamedYaml(file.name());
    }

    static JsonFactory factory(InputFile file) {
        return isYaml(file) ? new DecimalYamlFactory(UNBOUNDED) : JSON;
    }

    /** A tree as indented JSON, with the same line ends on every platform. */
    public static String write(JsonNode tree) {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter);
        try {
            return TREES.writer(printer)
                            .without(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
                            .writeValueAsString(tree) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A first pass holds nothing in memory, so that a file past the limits is refused even under a small heap. */
    private static JsonNode tree(JsonParser check, JsonParser parser, Limits limits) throws IOException {
        String expected = "expected valid " + (parser instanceof YAMLParser ? "YAML" : "JSON") + ", but found ";
        try {
            checkShape(check, limits);
            JsonNode tree = TREES.readTree(parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION));
            if (tree == null) {
                throw new InputException("", expected + "only comments");
            }
            return tree;
        } catch (JsonProcessingException e) {
            if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
                throw new InputException(
                        "line " + (yaml.getProblemMark().getLine() + 1), expected + "a fault: " + yaml.getProblem());
            }
            JsonLocation location = e.getLocation() == null ? check.currentLocation() : e.getLocation();
            throw new InputException(place(location), expected + "a fault: " + plain(e.getOriginalMessage()));
        }
    }

    /** Jackson's message without its advice to programmers. */
    private static String plain(@Nullable String message) {
        return Activity.tidy(String.valueOf(message)
                .replaceAll(
                        "(?s) \\((start marker|for \\w+ starting) at .*|: enable `.*| \\(not recognized as one since.*|, from `.*`",
                        ""));
    }

    private static String place(JsonLocation location) {
        return "line " + location.getLineNr() + ", column " + location.getColumnNr();
    }

    private static void checkShape(JsonParser parser, Limits limits) throws IOException {
        int values = 0;
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            int depth = parser.getParsingContext().getNestingDepth();
            if ((token.isStructStart() || token.isScalarValue()) && ++values > limits.elements()) {
                throw new InputException(List.of(Limits.exceeded(
                        place(parser.currentTokenLocation()), "elements", limits.elements(), "values")));
            }
            if (depth > limits.nesting()) {
                throw new InputException(List.of(Limits.exceeded(
                        place(parser.currentTokenLocation()), "nesting", limits.nesting(), "levels of nesting")));
            }
            if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
                throw new InputException(
                        place(parser.currentTokenLocation()),
                        "expected a value, but found the YAML alias *" + parser.getText() + "; write the value out");
            }
            if (depth == 0 && parser.nextToken() != null) {
                throw new InputException(
                        place(parser.currentTokenLocation()), "expected one document, but found more after its end");
            }
        }
    }
}
