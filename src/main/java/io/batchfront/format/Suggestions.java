package io.batchfront.format;

import io.batchfront.model.Activity;
import io.batchfront.model.Warning;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps a message to say what was probably meant. */
public final class Suggestions {
    private static final int LONGEST = 80;
    private static final int SLIP = 3;

    private Suggestions() {}

    /** The known name that is closest to the given one, whatever their case and spacing, unless none is close. */
    public static Optional<String> nearest(String given, Collection<String> known) {
        String wanted = folded(given);
        String best = null;
        int bestDistance = Integer.MAX_VALUE;
        for (String name : known) {
            int distance = distance(wanted, folded(name));
            if (distance >= 0 && distance < bestDistance) {
                best = name;
                bestDistance = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The known name of which the given one is a slip of the keys. Stricter than {@link #nearest}. */
    public static Optional<String> misspelt(String given, Collection<String> known) {
        return nearest(given, known)
                .filter(name -> new LevenshteinDistance(SLIP).apply(folded(given), folded(name)) >= 0);
    }

    /** The end of a message: {@code ; did you mean 'x'?}, or nothing. */
    public static String hint(String given, Collection<String> known) {
        return nearest(given, known)
                .map(name -> "; did you mean " + quoted(name) + "?")
                .orElse("");
    }

    /** The cause of an error about a name that is not known: with the nearest one, or else with those that there are. */
    public static String unknown(String expected, String given, Collection<String> known) {
        String hint = hint(given, known);
        String listed = known.isEmpty()
                ? "; there is none"
                : "; the model has "
                        + Warning.few(known.stream().map(Suggestions::quoted).toList());
        return "expected " + expected + ", but found " + quoted(given) + (hint.isEmpty() ? listed : hint);
    }

    /** A user's text for a message: in quotes, on one line, and cut short if it is long. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
        return "'" + shown.replaceAll("[\\p{Cc}\\v]", " ") + "'";
    }

    /** Negative if the two are far apart. A name that contains the other is close, but less so than a slip of a key. */
    private static int distance(String wanted, String name) {
        int allowed = Math.max(2, wanted.length() / 2);
        int distance = new LevenshteinDistance(allowed).apply(wanted, name);
        boolean contained =
                Math.min(wanted.length(), name.length()) >= 3 && (name.contains(wanted) || wanted.contains(name));
        return distance < 0 && contained ? allowed + 1 : distance;
    }

    private static String folded(String name) {
        return Activity.tidy(name.substring(0, Math.min(name.length(), LONGEST)))
                .toLowerCase(Locale.ROOT);
    }
}
