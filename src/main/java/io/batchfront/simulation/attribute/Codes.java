package io.batchfront.simulation.attribute;

/** A value in one long, so that setting one allocates nothing: a number's bits, or a NaN that carries a text's id. */
final class Codes {
    static final long UNSET = 0x7ffe_0000_0000_0000L;
    static final long FALSE = number(0);
    static final long TRUE = number(1);

    private static final long TEXT = 0x7ffc_0000_0000_0000L;

    private Codes() {}

    static long number(double value) {
        return Double.doubleToLongBits(value);
    }

    static long text(int id) {
        return TEXT | id;
    }

    static boolean isNumber(long code) {
        return code < TEXT;
    }

    static boolean isText(long code) {
        return code >= TEXT && code != UNSET;
    }

    static double asNumber(long code) {
        return Double.longBitsToDouble(code);
    }

    static int textId(long code) {
        return (int) code;
    }

    /** Converts nothing: a number never equals a text. */
    static boolean same(long a, long b) {
        return (isNumber(a) && isNumber(b)) ? asNumber(a) == asNumber(b) : a == b;
    }
}
