package io.batchfront.format.log.column;

import io.batchfront.format.Suggestions;
import io.batchfront.model.InputError;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Matches a log's headers or attribute keys with what they tell, whatever their case, spacing and punctuation. */
public final class ColumnNames {
    public static final List<LogColumn> REQUIRED = List.of(LogColumn.CASE, LogColumn.ACTIVITY, LogColumn.END);

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final int MOST_SHOWN = 20;

    /** Of several names for one column, the lowest rank wins. */
    public record Match(LogColumn column, int rank) {}

    private final Map<LogColumn, String> given;
    private final Map<String, Match> matches = new HashMap<>();

    public ColumnNames(Map<LogColumn, String> given) {
        this.given = given;
        for (LogColumn column : LogColumn.values()) {
            List<String> names = given.containsKey(column) ? List.of() : column.usualNames();
            names.forEach(name -> matches.put(folded(name), new Match(column, 1 + names.indexOf(name))));
        }
        given.forEach((column, name) -> matches.put(folded(name), new Match(column, 1)));
    }

    @Nullable
    public Match match(String name) {
        for (Map.Entry<LogColumn, String> column : given.entrySet()) {
            if (column.getValue().equals(name)) {
                return new Match(column.getKey(), 0);
            }
        }
        return matches.get(folded(name));
    }

    public static String folded(String name) {
        String folded = PUNCTUATION
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        return folded.isEmpty() ? name : folded;
    }

    /** One error for each column that is required or was named, and is not among those found. */
    public List<InputError> missing(String place, Set<LogColumn> found, Collection<String> names) {
        String shown = names.stream().limit(MOST_SHOWN).map(Suggestions::quoted).collect(Collectors.joining(", "))
                + (names.size() > MOST_SHOWN ? " and more" : "");
        List<InputError> errors = new ArrayList<>();
        for (LogColumn column : LogColumn.values()) {
            String name = given.get(column);
            if (!found.contains(column) && name != null) {
                errors.add(new InputError(
                        place,
                        "expected the " + column.key() + " column " + Suggestions.quoted(name) + ", but found " + shown
                                + Suggestions.hint(name, names)));
            } else if (!found.contains(column) && REQUIRED.contains(column)) {
                errors.add(new InputError(
                        place,
                        "expected an event log's " + column.key() + " column, but found " + shown + "; name it with "
                                + column.option()));
            }
        }
        return errors;
    }
}
