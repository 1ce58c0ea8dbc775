package io.batchfront.model;

import java.util.regex.Pattern;

/**
 * A task of the process.
 *
 * @param index its place among the tasks in document order, by which policies and results refer to it
 * @param name unique in the process: the label, with the id added where tasks share one
 */
public record Activity(int index, String id, String name) {
    private static final Pattern SPACE = Pattern.compile("[\\s\\h\\v]+");

    /** A label on one line, with single spaces. */
    public static String tidy(String label) {
        return SPACE.matcher(label).replaceAll(" ").strip();
    }
}
