package io.batchfront.report;

import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontUpdate.RequirementSummary;
import io.batchfront.model.Assumption;
import io.batchfront.model.LogFit;
import io.batchfront.policy.PolicyWords;
import io.batchfront.simulation.Attainment;
import io.batchfront.simulation.Overload;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Assumptions, requirements and overloads as lines of text. */
final class GoalWords {
    private static final int MOST_ASSUMPTIONS = 4;
    private static final int MOST_NAMES = 3;

    private GoalWords() {}

    /** One line for each distinct statement, with the setting that corrects it. */
    static List<String> assumptions(List<Assumption> assumptions, boolean complete) {
        Collection<List<Assumption>> alike = assumptions.stream()
                .collect(Collectors.groupingBy(Assumption::text, LinkedHashMap::new, Collectors.toList()))
                .values();
        int shown = complete || alike.size() <= MOST_ASSUMPTIONS + 1 ? alike.size() : MOST_ASSUMPTIONS;
        List<String> lines = alike.stream()
                .limit(shown)
                .map(same -> assumption(same, complete))
                .collect(Collectors.toCollection(ArrayList::new));
        if (shown < alike.size()) {
            lines.add("And " + (alike.size() - shown) + " more, which --all shows.");
        }
        return lines;
    }

    private static String assumption(List<Assumption> same, boolean complete) {
        Assumption first = same.get(0);
        List<String> names = same.stream()
                .map(Assumption::activity)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        String setting =
                names.size() > 1 ? first.setting().replace("." + names.get(0) + ".", ".NAME.") : first.setting();
        String subject = complete || names.size() <= MOST_NAMES
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMES - 1)) + " and " + (names.size() - MOST_NAMES + 1)
                        + " more";
        boolean named = names.isEmpty() || (names.size() == 1 && first.text().contains(subject));
        return (named ? "" : subject + ": ")
                + first.text()
                + (setting.isEmpty() ? "" : " If not, set " + setting + ".");
    }

    static List<String> requirements(List<RequirementSummary> asked, List<Attainment> attained) {
        return IntStream.range(0, Math.min(asked.size(), attained.size()))
                .mapToObj(index -> asked.get(index).description() + ": " + attainment(attained.get(index)))
                .toList();
    }

    static String attainment(Attainment attained) {
        if (attained.share() == null) {
            return "no case matches";
        }
        String interval = attained.ci95() == null ? "" : String.format(Locale.ROOT, " ± %.1f", 100 * attained.ci95());
        return (attained.met() ? "met, " : "NOT met, ") + share(attained.share()) + interval;
    }

    /** Rounded down, so that a share that falls short never looks as if it sufficed. */
    static String share(double share) {
        return String.format(Locale.ROOT, "%.1f%%", Math.floor(1000 * share + 1e-9) / 10);
    }

    static String overload(FrontMember.OverloadSummary overload) {
        return "Overloaded: "
                + (overload.load() >= Overload.HIGHEST_LOAD
                        ? "'" + overload.activity() + "' hardly ever starts"
                        : "'" + overload.activity() + "' has a load of "
                                + Numbers.percent(Math.max(1.01, overload.load())))
                + ", so waits grow without bound.";
    }

    static String fit(LogFit fit) {
        return "The model comes from a log. Its cases take "
                + PolicyWords.seconds(fit.meanSpan().model()) + " from first start to last end, and the log's "
                + PolicyWords.seconds(fit.meanSpan().log()) + ".";
    }

    /** Nothing if there are no lines. */
    static String section(String heading, List<String> lines, int width) {
        return lines.isEmpty() ? "" : PlainText.paragraph(heading, width) + indented(lines, width) + "\n";
    }

    static String indented(List<String> lines, int width) {
        return lines.stream()
                .flatMap(line -> PlainText.wrap("  " + PlainText.line(line), width, "    ").stream())
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }
}
