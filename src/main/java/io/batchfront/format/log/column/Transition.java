package io.batchfront.format.log.column;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What an event of a life cycle does to a piece of work. */
public enum Transition {
    OPENS(
            "start started begin resume resumed",
            "starting began begun inprogress running beginn anfang gestartet begonnen début debut inicio iniciado in checkin open opened s b"),
    /** Ends open work, and means nothing otherwise. */
    INTERRUPTS(
            "suspend suspended ateabort piabort abort aborted",
            "pause paused onhold interrupted cancelled canceled unterbrochen"),
    COMPLETES(
            "complete completed end ended finish finished",
            "completion done stop stopped closed ende beendet fertig abgeschlossen fin terminé finalizado out checkout close e c f"),
    /** Happens before or beside the work. */
    PASSES(
            "schedule scheduled assign assigned reassign withdraw autoskip manualskip",
            "queued waiting ready created planned"),
    UNKNOWN("", "");

    /** Of a column's values, so many must be known for it to be a life cycle by them alone. */
    private static final double NEARLY_ALL = 0.95;

    private final String standard;
    private final String everyday;

    Transition(String standard, String everyday) {
        this.standard = standard;
        this.everyday = everyday;
    }

    /** An event that says nothing completes. A code such as TASK_STARTED is known by its last word. */
    public static Transition of(String text) {
        Transition whole = text.isEmpty() ? COMPLETES : ofWord(text);
        List<String> words = whole == UNKNOWN ? HeaderWords.of(text) : List.of();
        return words.size() == 2 && !isAmong(words.get(0), "not nicht non no") ? ofWord(words.get(1)) : whole;
    }

    public static Transition ofWord(String word) {
        return Stream.of(values())
                .filter(one -> isAmong(word, one.standard + " " + one.everyday))
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** Whether the values, with how often each occurs, are those of work that starts and ends, and little else. */
    public static boolean isWholeCycle(Map<String, Long> counts) {
        Map<Transition, Long> kinds = new EnumMap<>(Transition.class);
        counts.forEach((text, count) -> {
            if (!text.isEmpty()) {
                kinds.merge(of(text), count, Long::sum);
            }
        });
        long all = kinds.values().stream().mapToLong(Long::longValue).sum();
        return kinds.containsKey(OPENS)
                && kinds.containsKey(COMPLETES)
                && kinds.getOrDefault(UNKNOWN, 0L) <= (1 - NEARLY_ALL) * all;
    }

    /** For a column that is called a life cycle. Words such as "closed" also occur in columns that are none. */
    public static boolean areUsable(Map<String, Long> counts) {
        return counts.keySet().stream().anyMatch(text -> !text.isEmpty() && isAmong(text, COMPLETES.standard))
                || isWholeCycle(counts);
    }

    private static boolean isAmong(String text, String words) {
        return !text.isBlank() && (" " + words + " ").contains(" " + ColumnNames.folded(text) + " ");
    }
}
