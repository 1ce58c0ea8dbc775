package io.batchfront.report;

import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontMember.RuleSummary;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.FrontUpdate.ObjectiveNames;
import io.batchfront.simulation.Kpi;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A front as a table: a row for today and one for each policy, from the fastest to the cheapest. */
public final class FrontTable {
    private static final int MOST_ROWS = 6;
    private static final int MOST_RULES = 5;
    private static final int MOST_NAMES = 3;

    /** In fewer columns, a policy's words go below its figures. */
    private static final int WIDTH_FOR_WORDS = 110;

    private final FrontUpdate update;
    private final ObjectiveNames objectives;
    private final int width;
    private final boolean complete;
    private boolean abridged;

    private FrontTable(FrontUpdate update, ObjectiveNames objectives, int width, boolean complete) {
        this.update = update;
        this.objectives = objectives;
        this.width = width;
        this.complete = complete;
    }

    /**
     * @param complete whether to show every member and every rule; otherwise a long front is shown by an even spread
     *     of its members, and a long policy by its weightiest rules
     */
    public static String render(FrontUpdate update, int width, boolean complete) {
        ObjectiveNames objectives = update.objectives();
        if (objectives == null || update.front().isEmpty()) {
            return update.status() == FrontUpdate.Status.COMPLETED
                    ? "There is no front: every policy that was tried is overloaded.\n"
                    : "There is no front: the search ended before it had a result.\n";
        }
        return new FrontTable(update, objectives, width, complete).render();
    }

    private String render() {
        TextTable table = new TextTable().right("No.");
        for (Kpi kpi : List.of(objectives.time(), objectives.cost())) {
            table.right(kpi.title(), KpiWords.basis(kpi)).right("against", "today");
        }
        if (width >= WIDTH_FOR_WORDS) {
            table.left("Policy");
        }
        FrontMember today = update.comparableBaseline();
        if (today != null) {
            addRow(table, "today", today, null);
        }
        List<FrontMember> front = update.front();
        NavigableSet<Integer> shown = Spread.of(front, complete ? front.size() : MOST_ROWS);
        boolean tall = width < WIDTH_FOR_WORDS
                || front.stream().anyMatch(member -> member.rules().size() > 1);
        for (int index : shown) {
            FrontMember member = front.get(index);
            if (tall) {
                table.gap();
            }
            addRow(table, (member.suggested() ? "* " : "") + (index + 1), member, today);
        }
        return PlainText.paragraph(title(), width) + "\n" + table.render(width) + legend(shown.size());
    }

    private String title() {
        int size = update.front().size();
        String found = size == 1 ? "the best policy" : "the " + size + " best trade-offs";
        String tried = Numbers.count(update.evaluated()) + " simulated";
        return update.status() == FrontUpdate.Status.COMPLETED
                ? "The front: %s among %s.".formatted(found, tried)
                : "The front so far: %s among %s. The search did not finish, so expect a fresh simulation to look a little worse."
                        .formatted(found, tried);
    }

    private String legend(int shown) {
        List<String> sentences = new ArrayList<>();
        if (update.suggested().isPresent()) {
            sentences.add("* marks the suggested policy.");
        }
        if (shown < update.front().size()) {
            sentences.add("These %d of the %d are spread along the front."
                    .formatted(shown, update.front().size()));
        }
        if (shown < update.front().size() || abridged) {
            sentences.add("--all shows every policy with every rule.");
        }
        return sentences.isEmpty()
                ? ""
                : sentences.stream()
                        .map(sentence -> PlainText.paragraph(sentence, width))
                        .collect(Collectors.joining("", "\n", ""));
    }

    private void addRow(TextTable table, String number, FrontMember member, @Nullable FrontMember today) {
        List<List<String>> cells = Stream.of(
                        number,
                        KpiWords.value(objectives.time(), member.time()),
                        today == null ? "" : Numbers.change(member.time(), today.time()),
                        KpiWords.value(objectives.cost(), member.cost()),
                        today == null ? "" : Numbers.change(member.cost(), today.cost()))
                .map(List::of)
                .collect(Collectors.toCollection(ArrayList::new));
        if (width >= WIDTH_FOR_WORDS) {
            cells.add(words(member));
            table.tallRow(cells);
        } else {
            table.tallRow(cells).notes(words(member));
        }
    }

    /** A line for each distinct rule, in the model's order. */
    private List<String> words(FrontMember member) {
        if (member.rules().isEmpty()) {
            return List.of(member.description());
        }
        Collection<List<RuleSummary>> alike = member.rules().stream()
                .collect(Collectors.groupingBy(RuleSummary::description, LinkedHashMap::new, Collectors.toList()))
                .values();
        List<List<RuleSummary>> kept = alike.stream()
                .sorted(Comparator.comparingDouble(FrontTable::costEffect))
                .limit(complete || alike.size() <= MOST_RULES ? alike.size() : MOST_RULES - 1)
                .toList();
        List<String> lines = new ArrayList<>();
        int omitted = 0;
        for (List<RuleSummary> rules : alike) {
            if (kept.contains(rules)) {
                lines.add(names(rules) + ": " + rules.get(0).description());
            } else {
                omitted += rules.size();
            }
        }
        if (omitted > 0) {
            abridged = true;
            lines.add("and rules for " + omitted + " more activities");
        }
        return lines;
    }

    private static double costEffect(List<RuleSummary> rules) {
        return rules.stream()
                .mapToDouble(rule -> Objects.requireNonNullElse(rule.costEffect(), 0.0))
                .sum();
    }

    private String names(List<RuleSummary> rules) {
        List<String> names = rules.stream().map(RuleSummary::activity).toList();
        if (complete || names.size() <= MOST_NAMES) {
            return String.join(", ", names);
        }
        abridged = true;
        return String.join(", ", names.subList(0, MOST_NAMES - 1)) + " and " + (names.size() - MOST_NAMES + 1)
                + " more";
    }
}
