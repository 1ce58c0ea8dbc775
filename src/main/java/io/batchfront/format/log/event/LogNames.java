package io.batchfront.format.log.event;

import io.batchfront.format.log.column.LogColumn;
import io.batchfront.format.log.table.Lines;
import io.batchfront.model.Activity;
import io.batchfront.model.InputException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The names of cases, activities and resources, tidied. Equal names share one string. */
final class LogNames {
    private static final int LONGEST = 1000;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFEFF\\uFFFE\\uFFFF]");

    private final Map<String, String> names = new HashMap<>();
    private final HeapBudget heap;

    LogNames(HeapBudget heap) {
        this.heap = heap;
    }

    String of(String text, LogColumn column, long line) {
        String name = names.get(text);
        if (name == null) {
            if (text.length() > LONGEST) {
                throw new InputException(
                        Lines.place(line),
                        "expected at most " + LONGEST + " characters in the " + column.key() + " column, but found "
                                + text.length());
            }
            heap.readName(text, line);
            name = tidy(text);
            names.put(text, name);
        }
        return name;
    }

    static String tidy(String text) {
        return isPlain(text)
                ? text
                : Activity.tidy(UNPRINTABLE
                        .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                        .replaceAll(" "));
    }

    /** Most are ids, with nothing to tidy. */
    private static boolean isPlain(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) <= ' ' || text.charAt(at) > '~') {
                return false;
            }
        }
        return true;
    }
}
