package io.batchfront.format.log.event;

import io.batchfront.format.LogWarnings;
import io.batchfront.format.Suggestions;
import io.batchfront.model.Warning;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Warns of names in a log that may not be what its author meant. They are used as they are. */
final class SuspectNames {
    /** What other scripts become in Windows-1252: long runs of accents and signs, or the lead bytes of Shift JIS kana. */
    private static final Pattern GARBLED =
            Pattern.compile("[\\u00a1-\\u00ffŒœŠšŸŽžƒˆ˜‚„…†‡‰‹›‘’“”•–—€™]{4}|(?:[‚ƒ].){2}|\\ufffd");

    private static final Pattern SPACES_AND_STOP = Pattern.compile("\\s|\\.$");

    private SuspectNames() {}

    /** @param kind what the names are of, in the plural */
    static List<Warning> warnings(String kind, List<String> names) {
        return Stream.concat(
                        garbled(kind, names).map(LogWarnings.GARBLED_NAMES::of).stream(),
                        nearTwins(kind, names).map(LogWarnings.NEAR_TWIN_NAMES::of).stream())
                .toList();
    }

    private static Optional<String> garbled(String kind, List<String> names) {
        return names.stream()
                .filter(GARBLED.asPredicate())
                .findFirst()
                .map(
                        name -> "its " + kind + " have names such as " + Suggestions.quoted(name)
                                + ", so it may be in another encoding; name that with --encoding (discovery.encoding in the settings), or save it as UTF-8");
    }

    private static Optional<String> nearTwins(String kind, List<String> names) {
        List<List<String>> twins = names.stream()
                .collect(Collectors.groupingBy(SuspectNames::fold, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .toList();
        return twins.stream()
                .findFirst()
                .map(alike -> "the " + kind + " " + Suggestions.quoted(alike.get(0)) + " and "
                        + Suggestions.quoted(alike.get(1)) + " are kept apart"
                        + (twins.size() > 1 ? ", as are " + (twins.size() - 1) + " more such pairs" : "")
                        + "; if they are one, spell them alike");
    }

    private static String fold(String name) {
        return SPACES_AND_STOP
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
