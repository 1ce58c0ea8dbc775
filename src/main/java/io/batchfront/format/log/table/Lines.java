package io.batchfront.format.log.table;

/** A row's place as one number: its line, and in the upper half its table, where several are read as one. */
public final class Lines {
    private Lines() {}

    static long inTable(int number, long line) {
        return ((long) number << Integer.SIZE) + line;
    }

    public static String place(long line) {
        return "line " + text(line);
    }

    static String text(long line) {
        long table = line >> Integer.SIZE;
        return table == 0 ? Long.toString(line) : Integer.toUnsignedString((int) line) + " of table " + table;
    }
}
