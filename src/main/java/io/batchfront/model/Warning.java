package io.batchfront.model;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Something that a user should know, and that does not stop the work.
 *
 * @param subject the activity, element or file that it concerns; empty if it concerns the whole
 * @param text whole sentences, which name the subject
 */
public record Warning(Kind kind, String subject, String text) {
    private static final int MOST_NAMED = 8;

    /** Warnings of one kind differ only in their subjects and figures. Each kind is declared where it is raised. */
    public record Kind(String key) {
        public Warning of(String text) {
            return about("", text);
        }

        public Warning about(String subject, String text) {
            return new Warning(this, subject, text);
        }
    }

    public Warning withText(String other) {
        return new Warning(kind, subject, other);
    }

    public static List<String> texts(List<Warning> warnings) {
        return warnings.stream().map(Warning::text).distinct().toList();
    }

    /** One line for each kind, in the order of first appearance: its first warning, and the subjects of the others. */
    public static List<String> folded(List<Warning> warnings) {
        Map<Kind, List<Warning>> byKind = warnings.stream()
                .distinct()
                .collect(Collectors.groupingBy(Warning::kind, LinkedHashMap::new, Collectors.toList()));
        return byKind.values().stream().map(Warning::line).toList();
    }

    /** The first few of some names, for a message. */
    public static String few(Collection<String> names) {
        String shown = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        return names.size() > MOST_NAMED ? shown + " and " + (names.size() - MOST_NAMED) + " more" : shown;
    }

    private static String line(List<Warning> same) {
        Warning first = same.get(0);
        if (same.stream().map(Warning::subject).distinct().count() < same.size()) {
            // Subjects do not tell these apart, so each needs its own words.
            return String.join(" ", texts(same));
        }
        List<String> others = same.stream().skip(1).map(Warning::subject).toList();
        return others.isEmpty() ? first.text : first.text + " Likewise for " + few(others) + ".";
    }
}
