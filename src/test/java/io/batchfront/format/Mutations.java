package io.batchfront.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.JsonDocuments;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random damage to valid input, most of it mild enough to get past the first checks. */
final class Mutations {
    private static final List<JsonNode> VALUES =
            ModelFiles.json("""
            [null, true, [], {}, "", [[]], [null], [{}], "x", "nan", "inf", "=", "in", "<", "FUZZY", "local", "24:00", "00:00", "SUNDAY",
             "fix", "uniform", "expon", "norm", "lognorm", "gamma", "Sequential", "SECONDS", "ready_wt"]""").valueStream().toList();
    private static final List<JsonNode> NUMBERS = ModelFiles.json(
                    "[0, -0.0, 1, -1, 2, 0.5, 24, 1e-300, 5e-324, 1e-9, 1e5, 1e9, 1e12, 1e18, 1e308, -1e308, 2147483648, Infinity, -Infinity, NaN]")
            .valueStream()
            .toList();
    private static final List<String> ELEMENTS = List.of(
            "startEvent",
            "endEvent",
            "task",
            "subProcess",
            "exclusiveGateway",
            "parallelGateway",
            "inclusiveGateway",
            "eventBasedGateway",
            "intermediateCatchEvent",
            "intermediateThrowEvent",
            "boundaryEvent",
            "sequenceFlow");
    private static final Pattern ATTRIBUTE = Pattern.compile("(?<==\")[^\"]*");
    private static final Pattern EMPTY_ELEMENT = Pattern.compile("(?<=<)\\w+(?= [^<>]*/>)");
    private static final Pattern LINE = Pattern.compile("(?m)^ *<.*/>\n");

    private final Random random;

    Mutations(Random random) {
        this.random = random;
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String joined(List<String> words, int most) {
        return Stream.generate(() -> any(words)).limit(1 + random.nextInt(most)).collect(Collectors.joining());
    }

    byte[] bytes(byte[] valid) {
        byte[] bytes = Arrays.copyOf(valid, random.nextInt(8) == 0 ? 1 + random.nextInt(valid.length) : valid.length);
        for (int i = random.nextInt(4); i >= 0; i--) {
            bytes[random.nextInt(bytes.length)] = random.nextBoolean()
                    ? (byte) random.nextInt(256)
                    : (byte) "<>&!?[]{}:*-'\"\\#%|\n".charAt(random.nextInt(19));
        }
        return bytes;
    }

    String json(JsonNode valid) {
        JsonNode tree = valid.deepCopy();
        for (int i = random.nextInt(3); i >= 0; i--) {
            List<JsonNode> all = descendants(tree).toList();
            JsonNode parent = any(all.stream().filter(node -> !node.isEmpty()).toList());
            if (parent instanceof ObjectNode object) {
                Map.Entry<String, JsonNode> member = any(List.copyOf(object.properties()));
                object.set(member.getKey(), replacement(member.getValue(), all));
            } else {
                int index = random.nextInt(parent.size());
                ((ArrayNode) parent).set(index, replacement(parent.get(index), all));
            }
        }
        return JsonDocuments.write(tree);
    }

    private JsonNode replacement(JsonNode old, List<JsonNode> all) {
        return (old.isNumber() && random.nextInt(5) > 0 ? any(NUMBERS) : any(any(List.of(VALUES, NUMBERS, all))))
                .deepCopy();
    }

    private static Stream<JsonNode> descendants(JsonNode node) {
        return Stream.concat(Stream.of(node), node.valueStream().flatMap(Mutations::descendants));
    }

    String xml(String valid) {
        String xml = valid;
        for (int i = random.nextInt(3); i >= 0; i--) {
            xml = switch (random.nextInt(5)) {
                case 0 -> replace(xml, EMPTY_ELEMENT, any(ELEMENTS));
                case 1 -> replace(xml, LINE, "");
                case 2 -> replace(xml, ATTRIBUTE, any(NUMBERS).asText());
                case 3 -> replace(xml, ATTRIBUTE, match(xml, ATTRIBUTE).group());
                default ->
                    replace(
                            xml,
                            Pattern.compile("(?<=Ref=\")[^\"]*"),
                            match(xml, Pattern.compile("(?<=Ref=\")[^\"]*")).group());
            };
        }
        return xml;
    }

    private String replace(String text, Pattern pattern, String replacement) {
        MatchResult match = match(text, pattern);
        return text.substring(0, match.start()) + replacement + text.substring(match.end());
    }

    private MatchResult match(String text, Pattern pattern) {
        return any(pattern.matcher(text).results().toList());
    }

    /** Any nodes, wired at random, with sub-processes inside. */
    String process(String prefix, int depth) {
        int size = 2 + random.nextInt(7);
        StringBuilder xml = new StringBuilder();
        for (int i = 0; i < size; i++) {
            String kind = i == 0 && random.nextInt(4) > 0
                    ? "startEvent"
                    : random.nextInt(3) == 0 ? "task" : any(ELEMENTS.subList(1, 10));
            String content = kind.equals("subProcess") && depth > 0
                    ? process(prefix + i + "_", depth - 1)
                    : any(List.of("", "", "", "<linkEventDefinition/>", "<terminateEventDefinition/>"));
            xml.append("<%s id='%s%s'>%s</%1$s>\n".formatted(kind, prefix, i, content));
        }
        for (int i = 1; i < size + random.nextInt(4); i++) {
            int target = i < size ? i : random.nextInt(size);
            xml.append("<sequenceFlow sourceRef='%s%s' targetRef='%1$s%s' id='%1$sf%s'/>\n"
                    .formatted(prefix, random.nextInt(Math.min(i, size)), target, i));
        }
        return xml.toString();
    }
}
