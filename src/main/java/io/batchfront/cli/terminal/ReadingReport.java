package io.batchfront.cli.terminal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.Texts;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonTrees;
import io.batchfront.format.log.LogReading;
import io.batchfront.format.log.column.ColumnUse;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.Value;
import io.batchfront.report.Numbers;
import io.batchfront.report.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which column of a log was taken for what, and which rows were left out. */
record ReadingReport(LogReading reading, List<Attribute> attributes) {
    private static final int MOST_SHARES = 5;
    private static final int MOST_UNUSED = 20;

    String text(int width) {
        TextTable table = new TextTable()
                .left(reading.table().isEmpty() ? "Column" : "Column of " + reading.table())
                .left("First value")
                .left("Taken for");
        List<ColumnUse> unused = reading.columns().stream()
                .filter(column -> column.role().equals(ColumnUse.UNUSED))
                .filter(column -> !(column.name() + column.sample()).isEmpty())
                .toList();
        Stream.concat(
                        reading.columns().stream()
                                .filter(column -> !column.role().equals(ColumnUse.UNUSED)),
                        unused.stream().limit(MOST_UNUSED))
                .forEach(column -> table.row(shown(column.name()), shown(column.sample()), use(column)));
        List<String> lines = new ArrayList<>(List.of(table.render(width).stripTrailing()));
        if (unused.size() > MOST_UNUSED) {
            lines.add((unused.size() - MOST_UNUSED) + " more columns are not used.");
        }
        reading.leftOut().forEach(rows -> lines.add("Left out " + rows + "."));
        attributes.forEach(attribute -> lines.add("Cases by " + attribute.name() + ": " + shares(attribute)));
        return String.join("\n", lines);
    }

    void addTo(ObjectNode json) {
        if (!reading.table().isEmpty()) {
            json.put("sheet", reading.table());
        }
        json.set(
                "columns",
                JsonTrees.list(
                        reading.columns(),
                        column -> Json.object()
                                .put("name", column.name())
                                .put("sample", column.sample())
                                .put("role", column.role())
                                .put("note", column.note())));
        reading.leftOut().forEach(json.putArray("leftOut")::add);
        ObjectNode shares = json.putObject("caseAttributes");
        attributes.forEach(attribute -> {
            ObjectNode values = shares.putObject(attribute.name());
            outcomes(attribute).forEach(outcome -> values.put(text(outcome.value()), outcome.probability()));
        });
    }

    private static String use(ColumnUse column) {
        String role = switch (column.role()) {
            case ColumnUse.UNUSED -> "not used";
            case ColumnUse.ATTRIBUTE -> "case attribute";
            default -> column.role();
        };
        return column.note().isEmpty() ? role : role + (column.note().startsWith("of ") ? " " : ": ") + column.note();
    }

    private static String shares(Attribute attribute) {
        List<Attribute.Outcome> outcomes = outcomes(attribute);
        return outcomes.stream()
                        .limit(MOST_SHARES)
                        .map(outcome -> text(outcome.value()) + " " + Numbers.percent(outcome.probability()))
                        .collect(Collectors.joining(", "))
                + (outcomes.size() > MOST_SHARES ? " and " + (outcomes.size() - MOST_SHARES) + " more" : "");
    }

    private static List<Attribute.Outcome> outcomes(Attribute attribute) {
        return attribute.source() instanceof Attribute.Discrete discrete ? discrete.outcomes() : List.of();
    }

    private static String text(Value value) {
        return value instanceof Value.Numeric numeric
                ? JsonTrees.number(numeric.number()).asText()
                : ((Value.Text) value).text();
    }

    /** A file's text must not steer the terminal. */
    private static String shown(String text) {
        return Texts.clip(text.replaceAll("[\\p{Cc}\\v]", " "), 32);
    }
}
