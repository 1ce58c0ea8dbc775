package io.batchfront.format.prosimos;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.ModelNotes;
import io.batchfront.format.json.AllocationJson;
import io.batchfront.format.json.Bounds;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.Assumption;
import io.batchfront.model.LogFit;
import io.batchfront.simulation.Allocation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Batchfront's own sections {@code allocation}, {@code assumptions} and {@code fit} of a parameters file. */
public final class NotesSections {
    static final String ALLOCATION = "allocation";
    private static final String ASSUMPTIONS = "assumptions";
    private static final String FIT = "fit";

    private NotesSections() {}

    public static void write(ModelNotes notes, ObjectNode root) {
        if (notes.allocation() != null) {
            root.put(ALLOCATION, AllocationJson.key(notes.allocation()));
        }
        if (!notes.assumptions().isEmpty()) {
            root.set(ASSUMPTIONS, Json.tree(notes.assumptions()));
        }
        if (notes.fit() != null) {
            root.set(FIT, Json.tree(notes.fit()));
        }
    }

    static ModelNotes read(JsonField root) {
        Optional<Allocation> allocation = AllocationJson.read(root.get(ALLOCATION));
        root.check();
        // Other tools may keep notes of their own under these plain names.
        JsonField assumptions = root.get(ASSUMPTIONS);
        JsonField fit = root.get(FIT);
        return new ModelNotes(
                allocation.orElse(null),
                assumptions.node().path(0).has("text")
                        ? assumptions.list().stream()
                                .map(NotesSections::assumption)
                                .toList()
                        : List.of(),
                fit.node().has("caseSpan") ? fit(fit) : null);
    }

    private static Assumption assumption(JsonField entry) {
        return new Assumption(
                textOrNull(entry.get("activity")),
                entry.get("setting").textOr(""),
                entry.get("text").requiredText());
    }

    private static LogFit fit(JsonField fit) {
        return new LogFit(
                figures(fit.get("instancesPerCase")),
                fit.has("stepTime") ? figures(fit.get("stepTime")) : Map.of(),
                figures(fit.get("caseSpan")),
                fit.get("pairDistance").number(Bounds.AMOUNT),
                fit.get("spanDistance").number(Bounds.AMOUNT),
                textOrNull(fit.get("likeliestCause")));
    }

    private static Map<String, LogFit.Figure> figures(JsonField table) {
        Map<String, LogFit.Figure> figures = new LinkedHashMap<>();
        table.members()
                .forEach((name, figure) -> figures.put(
                        name,
                        new LogFit.Figure(
                                figure.get("log").number(Bounds.AMOUNT),
                                figure.get("model").number(Bounds.AMOUNT))));
        return Collections.unmodifiableMap(figures);
    }

    private static @Nullable String textOrNull(JsonField field) {
        return field.isEmpty() ? null : field.requiredText();
    }
}
