package io.batchfront.format.log.event;

import io.batchfront.format.log.column.Transition;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a life cycle within the activities' names, such as "Polish started" and "Polish finished", or ProM's "Polish+start". */
final class NamedTransitions {
    private static final Pattern WORD_LAST =
            Pattern.compile("(?<step>.*[\\p{L}\\p{N}])[\\s+_:(-]+(?<word>\\p{L}{3,})\\)?");
    private static final Pattern WORD_FIRST = Pattern.compile("(?<word>\\p{L}{3,})[\\s_:-]+(?<step>.+)");

    private record SplitName(String step, Transition transition) {}

    private NamedTransitions() {}

    /** Gives those events the step's name and their transition, for {@link Lifecycles} to pair. Returns the steps. */
    static SortedSet<String> split(List<LoggedCase> cases) {
        if (cases.stream()
                .flatMap(one -> one.events().stream())
                .anyMatch(event -> event.hasLength() || !event.transition().isEmpty())) {
            return new TreeSet<>();
        }
        Map<String, SplitName> names = new HashMap<>();
        cases.stream()
                .flatMap(one -> one.events().stream())
                .map(LogEvent::activity)
                .distinct()
                .forEach(name -> splitName(name).ifPresent(split -> names.put(name, split)));
        SortedSet<String> steps = names.isEmpty() ? new TreeSet<>() : unbroken(cases, names);
        if (!steps.isEmpty()) {
            cases.forEach(one -> one.events().replaceAll(event -> {
                SplitName name = names.get(event.activity());
                return name != null && steps.contains(name.step())
                        ? event.as(name.step(), name.transition() == Transition.OPENS ? "start" : "complete")
                        : event;
            }));
        }
        return steps;
    }

    private static Optional<SplitName> splitName(String name) {
        return Stream.of(WORD_LAST.matcher(name), WORD_FIRST.matcher(name))
                .filter(Matcher::matches)
                .map(parts -> new SplitName(parts.group("step"), Transition.ofWord(parts.group("word"))))
                .filter(split -> split.transition() == Transition.OPENS || split.transition() == Transition.COMPLETES)
                .findFirst();
    }

    /** The steps whose start is mostly followed by their end at once. "Order opened" and "Order closed" have the whole case between them. */
    private static SortedSet<String> unbroken(List<LoggedCase> cases, Map<String, SplitName> names) {
        Map<String, Integer> votes = new HashMap<>();
        for (LoggedCase one : cases) {
            List<LogEvent> events = one.events().stream()
                    .sorted(Comparator.comparingLong(LogEvent::end))
                    .toList();
            for (int at = 0; at < events.size(); at++) {
                SplitName name = names.get(events.get(at).activity());
                if (name != null && name.transition() == Transition.OPENS) {
                    SplitName next = at + 1 < events.size()
                            ? names.get(events.get(at + 1).activity())
                            : null;
                    votes.merge(
                            name.step(),
                            new SplitName(name.step(), Transition.COMPLETES).equals(next) ? 1 : -1,
                            Integer::sum);
                }
            }
        }
        votes.values().removeIf(vote -> vote <= 0);
        return new TreeSet<>(votes.keySet());
    }
}
