package io.batchfront.report;

import java.util.ArrayList;
import java.util.List;

/** Users' text made safe and measurable for a terminal. */
public final class PlainText {
    private PlainText() {}

    /** One line in which nothing can move the cursor, change a colour or turn the text round. */
    public static String line(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\t' || c == '\n' || c == '\r') {
                safe.append(' ');
            } else {
                append(safe, c);
            }
        }
        return safe.toString();
    }

    /** The same JSON value, with escapes for the control characters that JSON lets through. */
    public static String json(String document) {
        StringBuilder safe = new StringBuilder(document.length());
        for (int i = 0; i < document.length(); i++) {
            char c = document.charAt(i);
            if (c < ' ') {
                safe.append(c);
            } else {
                append(safe, c);
            }
        }
        return safe.toString();
    }

    private static void append(StringBuilder safe, char c) {
        boolean separatorOrDirection = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
        if (Character.isISOControl(c) || separatorOrDirection) {
            safe.append("\\u%04x".formatted((int) c));
        } else {
            safe.append(c);
        }
    }

    /** The columns that the text takes. */
    public static int width(String text) {
        return text.codePoints().map(PlainText::columns).sum();
    }

    private static int columns(int c) {
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = (c >= 0x1100 && c <= 0x115f)
                || (c >= 0x2e80 && c <= 0xa4cf)
                || (c >= 0xac00 && c <= 0xd7a3)
                || (c >= 0xff01 && c <= 0xff60)
                || (c >= 0x1f300 && c <= 0x1faff)
                || Character.isIdeographic(c);
        return wide ? 2 : 1;
    }

    /** The text, cut with an ellipsis if it is wider. */
    public static String shorten(String text, int width) {
        return width(text) <= width ? text : text.substring(0, fit(text, width - 1)) + "…";
    }

    /** Running text as safe lines of at most this width, each ended by a line feed. */
    public static String paragraph(String text, int width) {
        return String.join("\n", wrap(line(text), width, "")) + "\n";
    }

    /** Breaks a line at spaces where it can; the lines after the first begin with the indent. */
    public static List<String> wrap(String text, int width, String indent) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (width(rest) > Math.max(width, indent.length() + 2)) {
            int end = fit(rest, Math.max(width, indent.length() + 2));
            int cut = cut(rest, end, indent.length());
            lines.add(rest.substring(0, cut).stripTrailing());
            rest = indent + rest.substring(cut).stripLeading();
        }
        lines.add(rest);
        return lines;
    }

    /** After a comma if the rest then fits; else at a space, but not between a number and its unit; else anywhere. */
    private static int cut(String text, int end, int indent) {
        int clause = text.lastIndexOf(", ", end - 1) + 1;
        if (clause > indent && text.length() - clause <= end - indent) {
            return clause;
        }
        int space = text.lastIndexOf(' ', end);
        while (space > indent && Character.isDigit(text.charAt(space - 1))) {
            space = text.lastIndexOf(' ', space - 1);
        }
        return space > indent ? space : end;
    }

    /** The length of the longest beginning that is no wider. */
    private static int fit(String text, int width) {
        int end = 0;
        int used = 0;
        while (end < text.length()) {
            used += columns(text.codePointAt(end));
            if (used > width) {
                break;
            }
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }
}
