package io.batchfront.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.batchfront.format.Durations;
import io.batchfront.format.Suggestions;
import io.batchfront.format.Texts;
import io.batchfront.model.Activity;
import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A place in a document that a user wrote, which may be empty. It can be read in two ways.
 *
 * <p>Methods that return an {@link Optional}, and {@link #items} and {@link #entries}, never throw: an absent or faulty
 * value reads as empty, and faults are collected, so that {@link #check} can report all of them at once. That suits
 * settings, where everything has a default. The others insist on a value and throw an error with its path, which suits
 * the parts of a model that mean nothing without it.
 */
public final class JsonField {

    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,30}(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?");
    /** Such a comma may mark decimals or thousands. */
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private static final int MAX_ERRORS = 100;

    /** What all the places of one document share. */
    private record Document(boolean strict, boolean handTyped, List<InputError> errors) {}

    private final JsonNode node;
    /** Put together only for a message, since a model has many thousands of places. */
    private final Supplier<String> path;

    private final Document document;

    private JsonField(JsonNode node, Supplier<String> path, Document document) {
        this.node = node;
        this.path = path;
        this.document = document;
    }

    public static JsonField root(JsonNode document) {
        return new JsonField(document, () -> "", new Document(false, false, new ArrayList<>()));
    }

    /** The root of a document in which {@link #get} throws where the value is there and is no object. */
    public static JsonField strict(JsonNode document) {
        return new JsonField(document, () -> "", new Document(true, false, new ArrayList<>()));
    }

    /** The root of a document whose keys may be in any case, and whose numbers may have a decimal comma. */
    public static JsonField handTyped(JsonNode document) {
        return new JsonField(document, () -> "", new Document(false, true, new ArrayList<>()));
    }

    /** The path of an entry whose key is the user's own, such as an activity's name. */
    public static String pathOfEntry(String parent, String name) {
        return parent + "[" + Json.write(Texts.clip(name, 200)) + "]";
    }

    public String path() {
        return path.get();
    }

    /** Neither missing nor null. */
    public boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    /** Not present, or a list, an object or a text with nothing in it. */
    public boolean isEmpty() {
        return node.isContainerNode()
                ? node.isEmpty()
                : !isPresent() || node.asText().isBlank();
    }

    public JsonNode node() {
        return node;
    }

    /** Null and empty text count as absent, so that a key left empty in YAML means its default. */
    public boolean isAbsent() {
        return !isPresent() || "".equals(node.textValue());
    }

    public JsonField get(String key) {
        if (document.strict() && isPresent() && !node.isObject()) {
            throw mismatch("an object with '" + key + "'");
        }
        return new JsonField(node.path(spelling(key)), () -> pathOfKey(path(), key), document);
    }

    /** Whether the key is there, even if it is left empty. */
    public boolean has(String key) {
        return node.has(spelling(key));
    }

    /** Another value whose faults are reported with this one's. */
    public JsonField beside(String place, @Nullable Object value) {
        return new JsonField(value == null ? MissingNode.getInstance() : Json.tree(value), () -> place, document);
    }

    /** Expects an object that has no other keys than these. */
    public JsonField object(List<String> keys) {
        if (isObjectOrReported()) {
            node.fieldNames().forEachRemaining(key -> {
                Optional<String> known =
                        keys.stream().filter(one -> isSpelling(key, one)).findFirst();
                if (known.isPresent() && !spelling(known.get()).equals(key)) {
                    get(key).fail("expected " + known.get() + " once, but found it twice");
                } else if (known.isEmpty()) {
                    get(Texts.clip(key, 80))
                            .fail("expected one of the keys " + String.join(", ", keys) + ", but found "
                                    + Suggestions.quoted(key) + Suggestions.hint(key, keys));
                }
            });
        }
        return this;
    }

    /** The entries of an object whose keys are the user's own, in the order written. */
    public Map<String, JsonField> entries() {
        Map<String, JsonField> entries = new LinkedHashMap<>();
        if (isObjectOrReported()) {
            node.forEachEntry((name, value) ->
                    entries.put(name, new JsonField(value, () -> pathOfEntry(path(), name), document)));
        }
        return entries;
    }

    /** The items of a list. A single value counts as a list of one. */
    public List<JsonField> items() {
        if (!node.isArray()) {
            return isAbsent() ? List.of() : List.of(this);
        }
        List<JsonField> items = new ArrayList<>();
        for (int i = 0; i < node.size(); i++) {
            JsonField item = item(i);
            if (item.isAbsent()) {
                item.expected("a value");
            } else {
                items.add(item);
            }
        }
        return items;
    }

    public Optional<String> text() {
        return read("text", () -> node.isValueNode() ? Optional.of(node.asText()) : Optional.empty());
    }

    public Optional<Boolean> bool() {
        return read("true or false", () -> switch (Texts.fold(node.asText())) {
            case "true", "yes", "on" -> Optional.of(true);
            case "false", "no", "off" -> Optional.of(false);
            default -> Optional.empty();
        });
    }

    public Optional<Integer> integer(int min, int max) {
        String expected = "a whole number from " + min + (max == Integer.MAX_VALUE ? "" : " to " + max);
        return wholeNumber(expected, min, max).map(Math::toIntExact);
    }

    public Optional<Long> wholeNumber(String expected, long min, long max) {
        return read(
                expected,
                () -> decimal()
                        .filter(value -> value.stripTrailingZeros().scale() <= 0)
                        .filter(value -> value.compareTo(BigDecimal.valueOf(min)) >= 0)
                        .filter(value -> value.compareTo(BigDecimal.valueOf(max)) <= 0)
                        .map(BigDecimal::longValue));
    }

    public Optional<Double> number(String expected, Predicate<Double> valid) {
        return read(expected, () -> decimal().map(BigDecimal::doubleValue).filter(valid));
    }

    /** From 0 to 1, written as {@code 0.25} or {@code 25%}. */
    public Optional<Double> share() {
        return read(
                "a share from 0% to 100%, such as 25% or 0.25",
                () -> {
                    String text = Activity.tidy(node.asText());
                    Optional<BigDecimal> share = text.endsWith("%")
                            ? decimal(text.substring(0, text.length() - 1), true)
                                    .map(percent -> percent.movePointLeft(2))
                            : decimal();
                    return share.map(BigDecimal::doubleValue).filter(value -> value >= 0 && value <= 1);
                });
    }

    public Optional<Duration> duration() {
        return parsed(Durations::parse);
    }

    /** One of the values, by its name in any case, with or without dashes. */
    public <T> Optional<T> choice(List<T> values, Function<T, String> name) {
        if (isAbsent()) {
            return Optional.empty();
        }
        String given = node.asText();
        Optional<T> chosen = values.stream()
                .filter(value -> Texts.fold(name.apply(value)).equals(Texts.fold(given)))
                .findFirst();
        if (chosen.isEmpty()) {
            List<String> names = values.stream().map(name).toList();
            fail("expected one of " + String.join(", ", names) + ", but found " + found()
                    + Suggestions.hint(given, names));
        }
        return chosen;
    }

    /** Text, read by a parser whose errors have no place yet. */
    public <T> Optional<T> parsed(Function<String, T> parser) {
        try {
            return text().map(parser);
        } catch (InputException e) {
            e.errors().forEach(error -> fail(error.cause()));
            return Optional.empty();
        }
    }

    /** A part that has a reader of its own, whose errors have paths from this place on. */
    public <T> Optional<T> part(Function<JsonNode, T> reader) {
        try {
            return isAbsent() ? Optional.empty() : Optional.of(reader.apply(node));
        } catch (InputException e) {
            e.errors().forEach(error -> (error.place().isEmpty() ? this : get(error.place())).fail(error.cause()));
            return Optional.empty();
        }
    }

    public void expected(String what) {
        fail(instead(what));
    }

    public void fail(String cause) {
        if (document.errors().size() < MAX_ERRORS) {
            document.errors().add(new InputError(path(), cause));
        }
    }

    /** Throws if anything in the document was at fault. */
    public void check() {
        if (!document.errors().isEmpty()) {
            throw new InputException(document.errors());
        }
    }

    /** The items of what must be a list. An absent one has none, and so has {@code {}}. */
    public List<JsonField> list() {
        if (!isEmpty() && !node.isArray()) {
            throw mismatch("a list");
        }
        return IntStream.range(0, node.size()).mapToObj(this::item).toList();
    }

    public List<JsonField> nonEmptyList(String what) {
        if (isEmpty()) {
            throw mismatch("a list of " + what);
        }
        return list();
    }

    /** The members of what must be an object, in the order written. */
    public Map<String, JsonField> members() {
        if (!isEmpty() && !node.isObject()) {
            throw mismatch("an object");
        }
        Map<String, JsonField> members = new LinkedHashMap<>();
        node.fieldNames().forEachRemaining(name -> members.put(name, get(name)));
        return members;
    }

    /** An id or a name. A number will do. */
    public String requiredText() {
        if (!isPresent() || node.isContainerNode()) {
            throw mismatch("a text");
        }
        return node.asText().strip();
    }

    public String textOr(String otherwise) {
        return isEmpty() ? otherwise : requiredText();
    }

    /** A number that must be there, perhaps written as a text. */
    public double number(Bounds bounds) {
        double number = node.isNumber() ? node.doubleValue() : Bounds.parse(node.isTextual() ? node.asText() : "");
        if (!bounds.contains(number)) {
            throw mismatch(bounds.description());
        }
        return number;
    }

    public double number(Bounds bounds, double otherwise) {
        return isEmpty() ? otherwise : number(bounds);
    }

    /** Text that must be there, read by a parser whose errors have no place. */
    public <T> T required(Function<String, T> parser) {
        String text = requiredText();
        return here(() -> parser.apply(text));
    }

    /** Runs a step whose errors have no place. */
    public <T> T here(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw e.within(path());
        }
    }

    /** What {@link #expected} collects, to be thrown. */
    public InputException mismatch(String what) {
        return error(instead(what));
    }

    /** What {@link #fail} collects, to be thrown. */
    public InputException error(String cause) {
        return new InputException(path(), cause);
    }

    private JsonField item(int index) {
        return new JsonField(node.path(index), () -> path() + "[" + index + "]", document);
    }

    private static String pathOfKey(String parent, String key) {
        return parent.isEmpty() ? key : parent + "." + key;
    }

    private String instead(String what) {
        return "expected " + what + ", but found " + found();
    }

    private <T> Optional<T> read(String expected, Supplier<Optional<T>> reader) {
        if (isAbsent()) {
            return Optional.empty();
        }
        Optional<T> value = reader.get();
        if (value.isEmpty()) {
            expected(expected);
        }
        return value;
    }

    private Optional<BigDecimal> decimal() {
        if (node.isNumber()) {
            return Double.isFinite(node.doubleValue()) ? Optional.of(node.decimalValue()) : Optional.empty();
        }
        return decimal(node.asText(), document.handTyped());
    }

    private static Optional<BigDecimal> decimal(String text, boolean withComma) {
        String tidy = text.strip();
        return Optional.of(withComma && !THOUSANDS.matcher(tidy).matches() ? tidy.replace(',', '.') : tidy)
                .filter(NUMBER.asMatchPredicate())
                .map(BigDecimal::new);
    }

    /** The key as this object spells it. */
    private String spelling(String key) {
        return !document.handTyped() || node.has(key)
                ? key
                : node.propertyStream()
                        .map(Map.Entry::getKey)
                        .filter(given -> isSpelling(given, key))
                        .findFirst()
                        .orElse(key);
    }

    private boolean isSpelling(String given, String key) {
        return given.equals(key) || (document.handTyped() && Texts.fold(given).equals(Texts.fold(key)));
    }

    private boolean isObjectOrReported() {
        if (!node.isObject() && !isAbsent()) {
            expected("an object");
        }
        return node.isObject();
    }

    private String found() {
        return switch (node.getNodeType()) {
            case MISSING -> "none";
            case NULL -> document.strict() ? "none" : "null";
            case OBJECT -> node.isEmpty() ? "an empty object" : "an object";
            case ARRAY -> node.isEmpty() ? "an empty list" : "a list";
            case STRING -> Suggestions.quoted(node.asText());
            default -> Texts.clip(node.asText(), 80);
        };
    }
}
