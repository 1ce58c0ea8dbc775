package io.batchfront.format.log.time;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** Rewrites the rarer forms of a date and time into one that {@link Timestamp} reads. */
final class RareDateForms {
    private static final String CLOCK = "\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?";

    private record Rewrite(Pattern form, String usual) {
        Rewrite(String form, String usual) {
            this(Pattern.compile(form), usual);
        }
    }

    private static final List<Rewrite> REWRITES = List.of(
            // Quotes that keep a spreadsheet from converting a cell
            new Rewrite("^=?['\"](.*?)['\"]?$", "$1"),
            // Java's Date and Unix's date: Mar 11 09:12:00 CET 2024
            new Rewrite(
                    "^(\\p{L}{3,} \\d{1,2}|\\d{1,2} \\p{L}{3,}) (" + CLOCK + "(?: \\S+){0,2}?) (\\d{4})\\b",
                    "$1 $3 $2"),
            // The time first
            new Rewrite("^(" + CLOCK + "(?: ?[AaPp][Mm])?),? (?:on )?(.{6,})$", "$2 $1"),
            new Rewrite("(?<=\\d)(?:st|nd|rd|th|er)\\b(?: of)?", ""),
            new Rewrite("^(\\d{4})[-/ ](\\p{L}{3,})[-/ ](\\d{1,2})(?!\\d)", "$3 $2 $1"),
            new Rewrite("^(\\p{L}{3,})[-/](\\d{1,2})[-/](\\d{4})", "$1 $2 $3"),
            new Rewrite("^(\\d{1,2} \\p{L}{3,}), (\\d{4})", "$1 $2"),
            // Chinese, Japanese and Korean
            new Rewrite("^(\\d{4}) ?[年년] ?(\\d{1,2}) ?[月월] ?(\\d{1,2}) ?[日일] ?", "$1-$2-$3 "),
            new Rewrite("(\\d{1,2})[時时시] ?(\\d\\d)[分분](?: ?(\\d\\d)[秒초])?", "$1:$2:$3"),
            new Rewrite(":$", ""),
            new Rewrite("(?:上午|午前|오전) ?(" + CLOCK + ")", "$1 AM"),
            new Rewrite("(?:下午|午後|오후) ?(" + CLOCK + ")", "$1 PM"),
            // An hour alone: 9 AM
            new Rewrite("(?<= )(\\d{1,2}) ?([AaPp][Mm])$", "$1:00 $2"),
            // Digits without separators in the date, the time or both
            new Rewrite("^(\\d{4})(\\d\\d)(\\d\\d)(\\d{6})(\\d{3})$", "$1-$2-$3 $4.$5"),
            new Rewrite("^(\\d{4})(\\d\\d)(\\d\\d)(?=$|[T _-]\\d)", "$1-$2-$3"),
            new Rewrite("^(\\d{4}-\\d\\d-\\d\\d)[T _-](\\d\\d)-?(\\d\\d)-?(\\d\\d)(?!\\d)", "$1 $2:$3:$4"),
            // Microsoft's JSON
            new Rewrite("^/Date\\((\\d{13})(?:[+-]\\d{4})?\\)/$", "$1"));

    private RareDateForms() {}

    static String rewritten(String text) {
        String usual = Normalizer.normalize(text, Normalizer.Form.NFKC);
        for (Rewrite rewrite : REWRITES) {
            usual = rewrite.form().matcher(usual).replaceFirst(rewrite.usual());
        }
        return Timestamp.withoutWeekday(usual);
    }
}
