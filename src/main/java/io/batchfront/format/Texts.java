package io.batchfront.format;

import java.util.Locale;

/** Users' text, made safe to compare and to repeat. */
public final class Texts {

    private Texts() {}

    public static String clip(String text, int maxLength) {
        if (text.length() <= maxLength) {
            return text;
        }
        int end = maxLength - 1;
        return text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end) + "…";
    }

    /** The same for {@code hillClimbing}, {@code hill-climbing} and {@code HILL_CLIMBING}. */
    public static String fold(String keyword) {
        return keyword.replaceAll("[\\s_-]", "").toLowerCase(Locale.ROOT);
    }
}
