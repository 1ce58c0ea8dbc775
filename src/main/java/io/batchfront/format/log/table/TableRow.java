package io.batchfront.format.log.table;

import java.util.Arrays;

/** @param line as {@link Lines} counts them */
@SuppressWarnings("ArrayRecordComponent")
public record TableRow(long line, String[] cells) {
    public static final int NO_COLUMN = -1;

    /** Empty if the row has no such cell. */
    public String cell(int place) {
        return place >= 0 && place < cells.length ? cells[place].strip() : "";
    }

    /** Up to the last cell that is not blank. */
    int width() {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isBlank()) {
            width--;
        }
        return width;
    }

    TableRow with(int place, String cell) {
        String[] changed = new String[Math.max(cells.length, place + 1)];
        Arrays.setAll(changed, at -> at == place ? cell : cell(at));
        return new TableRow(line, changed);
    }
}
