package io.batchfront.format.log.column;

import io.batchfront.format.log.table.HeaderJudge;
import io.batchfront.format.log.time.DurationUnit;
import io.batchfront.format.log.time.Timestamp;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches a log's headers or attribute keys with what they tell, whatever their case, spacing and punctuation. */
public final class ColumnNames implements HeaderJudge {
    static final List<LogColumn> REQUIRED = List.of(LogColumn.CASE, LogColumn.ACTIVITY, LogColumn.END);

    private static final int LIKELY = 1000;
    private static final int COMPLETE = 1_000_000;
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*?)(?:in)?(?:" + DurationUnit.anyWord() + "|hh?mm(?:ss)?|mmss)");
    private static final Set<String> BARE_UNITS = Set.of("seconds", "minutes", "mins", "hours", "minuten", "stunden");
    private static final Map<String, Match> USUAL = usual();

    /** Of several names for one column, the lowest rank wins. */
    record Match(LogColumn column, int rank) {
        boolean isOnlyLikely() {
            return rank == LIKELY;
        }
    }

    private final Map<LogColumn, String> given;
    private final Map<String, Match> matches = new HashMap<>(USUAL);

    public ColumnNames(Map<LogColumn, String> given) {
        this.given = given;
        matches.values().removeIf(match -> given.containsKey(match.column()));
        given.forEach((column, name) -> Stream.concat(Stream.of(name, "case:" + name), Stream.of(name.split("\\+", -1)))
                .forEach(part -> matches.put(folded(part), new Match(column, 1))));
    }

    private static Map<String, Match> usual() {
        Map<String, Match> usual = new HashMap<>();
        for (LogColumn column : LogColumn.values()) {
            List<String> names = column.usualNames();
            names.forEach(name -> usual.put(folded(name), new Match(column, 1 + names.indexOf(name))));
            column.likelyNames().forEach(name -> usual.put(folded(name), new Match(column, LIKELY)));
        }
        return Map.copyOf(usual);
    }

    /** The name that the user gave this column. */
    @Nullable
    String given(LogColumn column) {
        return given.get(column);
    }

    @Nullable
    Match match(String name) {
        String folded = folded(name);
        Match match = matches.get(folded);
        if (match != null || given.containsKey(LogColumn.DURATION)) {
            return match;
        }
        Matcher unit = WITH_UNIT.matcher(folded);
        Match bare = unit.matches() ? USUAL.get(unit.group(1)) : null;
        return bare != null && bare.column() == LogColumn.DURATION
                ? bare
                : BARE_UNITS.contains(folded) ? new Match(LogColumn.DURATION, LIKELY - 1) : null;
    }

    /** Its letters and digits, in lower case. */
    public static String folded(String name) {
        StringBuilder letters = new StringBuilder();
        for (int code :
                Normalizer.normalize(name, Normalizer.Form.NFC).codePoints().toArray()) {
            if (Character.isLetterOrDigit(code)) {
                letters.appendCodePoint(code);
            }
        }
        return letters.isEmpty() ? name : letters.toString().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean knows(String name) {
        return match(name) != null;
    }

    @Override
    public boolean isComplete(List<String> cells) {
        return columns(cells).containsAll(REQUIRED);
    }

    /** A header is wide and has known names, and unlike the rows below it, it holds no date. */
    @Override
    public int score(List<String> cells) {
        Set<LogColumn> columns = columns(cells);
        int filled = (int) cells.stream().filter(cell -> !cell.isBlank()).count();
        if (columns.containsAll(REQUIRED)) {
            return COMPLETE + columns.size();
        }
        if (cells.stream().anyMatch(cell -> Timestamp.parseInAnyOrder(cell) != null)) {
            return filled - COMPLETE;
        }
        return filled
                + 2 * columns.size()
                + 10 * (int) REQUIRED.stream().filter(columns::contains).skip(1).count();
    }

    private Set<LogColumn> columns(List<String> cells) {
        return cells.stream()
                .map(this::match)
                .filter(Objects::nonNull)
                .map(Match::column)
                .collect(Collectors.toSet());
    }
}
