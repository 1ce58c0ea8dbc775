package io.batchfront.format.log.column;

import io.batchfront.format.Suggestions;
import io.batchfront.format.Texts;
import io.batchfront.model.Activity;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What a column is taken for.
 *
 * @param sample its first value; empty if none was seen
 * @param role the key of a {@link LogColumn}, {@link #ATTRIBUTE} or {@link #UNUSED}
 * @param note how it is read, or why it is not; often empty
 */
public record ColumnUse(String name, String sample, String role, String note) {
    public static final String ATTRIBUTE = "attribute";
    public static final String UNUSED = "unused";

    public ColumnUse as(String newRole, String newNote) {
        return new ColumnUse(name, sample, newRole, newNote);
    }

    /** Whether nothing has been said of it, so that it may still be an attribute. */
    public boolean isOpen() {
        return role.equals(UNUSED) && note.isEmpty();
    }

    /** For a message, each name with its sample. */
    public static String listed(List<ColumnUse> columns) {
        int most = 30;
        return columns.isEmpty()
                ? "no column"
                : columns.stream()
                                .limit(most)
                                .map(column -> Suggestions.quoted(column.name) + " ("
                                        + (column.sample.isEmpty()
                                                ? "empty"
                                                : Activity.tidy(Texts.clip(column.sample, 40)))
                                        + ")")
                                .collect(Collectors.joining(", "))
                        + (columns.size() > most ? " and " + (columns.size() - most) + " more" : "");
    }
}
