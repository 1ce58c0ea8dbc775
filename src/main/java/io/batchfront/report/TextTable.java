package io.batchfront.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Aligned columns of plain text. Where the table is too wide, its widest text column wraps. */
public final class TextTable {
    private static final String GAP = "  ";
    private static final int NARROWEST_WRAP = 16;

    private final List<List<String>> headings = new ArrayList<>();
    private final BitSet alignedRight = new BitSet();
    private final List<List<List<String>>> rows = new ArrayList<>();
    private final Map<Integer, List<String>> notes = new HashMap<>();

    /** Adds a column of text; the heading may have several lines. */
    public TextTable left(String... heading) {
        headings.add(safe(List.of(heading)));
        return this;
    }

    /** Adds a column of figures. */
    public TextTable right(String... heading) {
        alignedRight.set(headings.size());
        return left(heading);
    }

    public TextTable row(String... cells) {
        return tallRow(Arrays.stream(cells).map(List::of).toList());
    }

    /** Adds a row whose cells have any number of lines. */
    public TextTable tallRow(List<List<String>> cells) {
        if (cells.size() != headings.size()) {
            throw new IllegalArgumentException(
                    "expected %d cells, but found %d".formatted(headings.size(), cells.size()));
        }
        rows.add(cells.stream().map(TextTable::safe).toList());
        return this;
    }

    /** Adds an empty line. */
    public TextTable gap() {
        return tallRow(Collections.nCopies(headings.size(), List.of("")));
    }

    /** Adds lines that run across the table below the last row. */
    public TextTable notes(List<String> lines) {
        notes.put(rows.size() - 1, safe(lines));
        return this;
    }

    /** The table, each line ended by a line feed. */
    public String render(int width) {
        int[] widths = widths(width);
        StringBuilder text = new StringBuilder();
        append(text, headingRow(), widths);
        append(text, Arrays.stream(widths).mapToObj(w -> List.of("-".repeat(w))).toList(), widths);
        String indent = " ".repeat(widths[0] + GAP.length());
        for (int row = 0; row < rows.size(); row++) {
            append(text, rows.get(row), widths);
            for (String note : notes.getOrDefault(row, List.of())) {
                PlainText.wrap(note, width - indent.length(), "  ")
                        .forEach(line -> text.append(indent).append(line).append('\n'));
            }
        }
        return text.toString();
    }

    /** Short headings stand on the rule, not above a gap. */
    private List<List<String>> headingRow() {
        int height = headings.stream().mapToInt(List::size).max().orElse(0);
        return headings.stream()
                .map(lines -> Stream.concat(Collections.nCopies(height - lines.size(), "").stream(), lines.stream())
                        .toList())
                .toList();
    }

    private int[] widths(int available) {
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> Stream.concat(Stream.of(headings), rows.stream())
                        .flatMap(row -> row.get(column).stream())
                        .mapToInt(PlainText::width)
                        .max()
                        .orElse(0))
                .toArray();
        int excess = Arrays.stream(widths).sum() + GAP.length() * (widths.length - 1) - available;
        IntStream.range(0, widths.length)
                .filter(column -> excess > 0 && !alignedRight.get(column) && widths[column] > NARROWEST_WRAP)
                .boxed()
                .max(Comparator.comparingInt(column -> widths[column]))
                .ifPresent(column -> widths[column] = Math.max(NARROWEST_WRAP, widths[column] - excess));
        return widths;
    }

    private void append(StringBuilder text, List<List<String>> row, int[] widths) {
        List<List<String>> cells = IntStream.range(0, widths.length)
                .mapToObj(column -> row.get(column).stream()
                        .flatMap(line -> PlainText.wrap(line, widths[column], "  ").stream())
                        .toList())
                .toList();
        int height = cells.stream().mapToInt(List::size).max().orElse(0);
        for (int i = 0; i < height; i++) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = i < cells.get(column).size() ? cells.get(column).get(i) : "";
                String padding = " ".repeat(widths[column] - PlainText.width(cell));
                line.append(alignedRight.get(column) ? padding + cell : cell + padding)
                        .append(GAP);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
    }

    private static List<String> safe(List<String> lines) {
        return lines.stream().map(PlainText::line).toList();
    }
}
