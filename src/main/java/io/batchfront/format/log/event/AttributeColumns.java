package io.batchfront.format.log.event;

import io.batchfront.format.log.column.ColumnNames;
import io.batchfront.format.log.column.ColumnUse;
import io.batchfront.format.log.table.TableRow;
import io.batchfront.format.log.time.Timestamp;
import io.batchfront.model.attribute.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Follows the columns that have no other use, to find those that describe cases. A case holds one byte for each. */
final class AttributeColumns {
    private static final int MOST_COLUMNS = 200;
    private static final int MOST_VALUES = 100;

    /** So many values are categories even if the cases are hardly more. */
    private static final int FEW_VALUES = 10;

    /** Of the cases, this share may contradict themselves, as after a correction. The first value counts. */
    private static final double SLIPS = 0.01;

    private static final int LONGEST_VALUE = 200;
    private static final int USUAL_LENGTH = 50;
    private static final int USUAL_WORDS = 5;
    private static final String IDENTIFIER = "too many different values, as identifiers and amounts have";
    private static final String FREE_TEXT = "free text";
    private static final Pattern PREFIX = Pattern.compile("(?i)^(case:|\\(case\\) )");
    private static final Pattern ROW_NUMBER = Pattern.compile("|unnamed0|index|indexlevel0|row|rownumber|rowno");
    private static final Pattern VARIANT = Pattern.compile("variant(index|id)?");
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,15})?");

    private static final class FollowedColumn {
        final int place;
        final Map<String, Byte> codes = new HashMap<>();
        final List<String> values = new ArrayList<>();
        final Set<String> contradicting = new HashSet<>();
        String refusal = "";

        FollowedColumn(int place) {
            this.place = place;
        }
    }

    private final List<ColumnUse> columns;
    private final List<FollowedColumn> candidates = new ArrayList<>();
    private final int[] compared;
    private final Map<String, Integer> kept = new TreeMap<>();
    private final Map<Integer, List<Value>> typed = new HashMap<>();
    private final Map<Map<String, Value>, Map<String, Value>> shared = new HashMap<>();

    AttributeColumns(List<ColumnUse> columns) {
        this.columns = new ArrayList<>(columns);
        for (int place = 0; place < columns.size() && candidates.size() < MOST_COLUMNS; place++) {
            if (columns.get(place).isOpen()) {
                candidates.add(new FollowedColumn(place));
            }
        }
        compared = IntStream.range(0, columns.size())
                .filter(place -> columns.get(place).role().equals(ColumnUse.UNUSED)
                        && !ROW_NUMBER
                                .matcher(ColumnNames.folded(columns.get(place).name()))
                                .matches())
                .toArray();
    }

    byte[] noValues() {
        return new byte[candidates.size()];
    }

    /** Of the cells that are no part of a step. A row's own number does not count. */
    int hash(TableRow row) {
        int hash = 0;
        for (int place : compared) {
            hash = 1_000_003 * hash + row.cell(place).hashCode();
        }
        return hash;
    }

    void see(LoggedCase loggedCase, TableRow row, int cases) {
        byte[] held = loggedCase.values();
        for (int at = 0; at < held.length; at++) {
            FollowedColumn candidate = candidates.get(at);
            byte code = candidate.refusal.isEmpty() ? code(candidate, row.cell(candidate.place)) : 0;
            if (held[at] == 0) {
                held[at] = code;
            } else if (code != 0
                    && code != held[at]
                    && candidate.contradicting.size() <= MOST_VALUES + 2 * SLIPS * cases) {
                candidate.contradicting.add(loggedCase.id());
            }
        }
    }

    /** From 1, or 0 for no value. */
    private static byte code(FollowedColumn candidate, String cell) {
        Byte known = cell.isEmpty() ? Byte.valueOf((byte) 0) : candidate.codes.get(cell);
        if (known != null) {
            return known;
        }
        if (cell.length() > LONGEST_VALUE || candidate.codes.size() >= MOST_VALUES) {
            candidate.refusal = cell.length() > LONGEST_VALUE ? FREE_TEXT : IDENTIFIER;
            return 0;
        }
        String value = spelling(LogNames.tidy(cell));
        if (!value.isEmpty() && !candidate.values.contains(value)) {
            candidate.values.add(value);
        }
        byte code = (byte) (candidate.values.indexOf(value) + 1);
        candidate.codes.put(cell, code);
        return code;
    }

    /** Truth values are spelt as parameter files have them. NA may be a region, and stays. */
    private static String spelling(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true" -> "True";
            case "false" -> "False";
            case "null", "nan", "#n/a", "<na>", "\\n" -> "";
            default -> value;
        };
    }

    /** Settles each column's use, once all rows have been seen. */
    void settle(Collection<LoggedCase> cases) {
        for (int at = 0; at < candidates.size(); at++) {
            FollowedColumn candidate = candidates.get(at);
            ColumnUse column = columns.get(candidate.place);
            String name = LogNames.tidy(PREFIX.matcher(column.name()).replaceFirst(""));
            int slot = at;
            String refusal = kept.containsKey(name)
                    ? "another column has its name"
                    : refusal(
                            candidate,
                            name,
                            cases.size(),
                            cases.stream()
                                    .filter(one -> one.values()[slot] != 0)
                                    .count());
            columns.set(
                    candidate.place,
                    column.as(
                            refusal.isEmpty() ? ColumnUse.ATTRIBUTE : ColumnUse.UNUSED,
                            refusal.isEmpty() && !name.equals(column.name()) ? "as " + name : refusal));
            if (refusal.isEmpty()) {
                kept.put(name, at);
                typed.put(at, typed(candidate.values));
            }
        }
    }

    /** Cases with equal values share one map. */
    Map<String, Value> valuesOf(LoggedCase one) {
        Map<String, Value> values = new TreeMap<>();
        kept.forEach((name, at) -> {
            if (one.values()[at] != 0) {
                values.put(name, Objects.requireNonNull(typed.get(at)).get(one.values()[at] - 1));
            }
        });
        return shared.computeIfAbsent(values, Collections::unmodifiableMap);
    }

    List<ColumnUse> columns() {
        return List.copyOf(columns);
    }

    /** Why it is no attribute; empty if it is one. */
    private static String refusal(FollowedColumn candidate, String name, int cases, long filled) {
        List<String> values = candidate.values;
        if (values.isEmpty() && candidate.refusal.isEmpty()) {
            return "empty";
        }
        if (candidate.contradicting.size() > Math.min(SLIPS * filled, MOST_VALUES + SLIPS * cases)) {
            return "varies within cases";
        }
        if (ROW_NUMBER.matcher(ColumnNames.folded(name)).matches()) {
            return "has no name, or numbers the rows";
        }
        if (VARIANT.matcher(ColumnNames.folded(name)).matches()) {
            return "names the path that a case took";
        }
        if (isMostly(
                values,
                value -> !NUMBER.matcher(value).matches()
                        && (Timestamp.parseInAnyOrder(value) != null || Timestamp.isPlaceholder(value)))) {
            return "dates of the case";
        }
        if (isMostly(values, value -> value.length() > USUAL_LENGTH || value.split(" ", -1).length > USUAL_WORDS)) {
            return FREE_TEXT;
        }
        if (!candidate.refusal.isEmpty()) {
            return candidate.refusal;
        }
        if (values.size() == 1) {
            return filled == cases ? "the same for all cases" : "";
        }
        return values.size() == filled || (values.size() > FEW_VALUES && 2L * values.size() > filled) ? IDENTIFIER : "";
    }

    private static boolean isMostly(List<String> values, Predicate<String> test) {
        return 2 * values.stream().filter(test).count() > values.size();
    }

    /** Numbers only if all are, so that a code such as 007 keeps its zeros. */
    private static List<Value> typed(List<String> values) {
        boolean numbers = values.stream().allMatch(NUMBER.asMatchPredicate());
        return values.stream()
                .<Value>map(value -> numbers ? new Value.Numeric(Double.parseDouble(value)) : new Value.Text(value))
                .toList();
    }
}
