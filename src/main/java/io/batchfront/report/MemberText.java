package io.batchfront.report;

import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontMember.RuleSummary;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.FrontUpdate.ObjectiveNames;
import io.batchfront.simulation.Kpi;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One member of a front in full: its figures beside today's, its rules, and what each rule buys. */
public final class MemberText {
    private MemberText() {}

    public static String render(FrontUpdate update, FrontMember member, int width) {
        ObjectiveNames objectives = Objects.requireNonNull(update.objectives());
        int number = update.front().indexOf(member) + 1;
        String title = (member.suggested() ? "Suggested compromise" : "Chosen policy") + ": no. " + number + " (id "
                + member.id() + ")";
        return title + "\n\n" + figures(objectives, member, update.baseline()).render(width) + "\n"
                + rules(objectives, member, width);
    }

    private static TextTable figures(ObjectiveNames objectives, FrontMember member, @Nullable FrontMember today) {
        TextTable table = new TextTable()
                .left(member.timeCi95() == null ? "Mean" : "Mean ± 95% interval")
                .right("Today")
                .right("This policy")
                .right("Change");
        Kpi time = objectives.time();
        Kpi cost = objectives.cost();
        table.row(
                KpiWords.label(time),
                today == null ? "" : KpiWords.estimate(time, today.time(), today.timeCi95()),
                KpiWords.estimate(time, member.time(), member.timeCi95()),
                today == null ? "" : Numbers.change(member.time(), today.time()));
        return table.row(
                KpiWords.label(cost),
                today == null ? "" : KpiWords.estimate(cost, today.cost(), today.costCi95()),
                KpiWords.estimate(cost, member.cost(), member.costCi95()),
                today == null ? "" : Numbers.change(member.cost(), today.cost()));
    }

    private static String rules(ObjectiveNames objectives, FrontMember member, int width) {
        if (member.rules().isEmpty()) {
            return PlainText.paragraph(member.description() + ".", width);
        }
        TextTable table = new TextTable().left("What to do");
        if (member.rules().stream().allMatch(rule -> rule.timeEffect() == null)) {
            member.rules().forEach(rule -> table.row(words(rule)));
            return table.render(width);
        }
        table.right(objectives.time().title()).right(objectives.cost().title());
        for (RuleSummary rule : member.rules()) {
            table.row(
                    words(rule),
                    effect(objectives.time(), rule.timeEffect(), member.time()),
                    effect(objectives.cost(), rule.costEffect(), member.cost()));
        }
        return table.render(width) + "\n"
                + PlainText.paragraph(
                        "Beside each rule is what it buys: this policy, less the same policy without that rule.",
                        width);
    }

    private static String words(RuleSummary rule) {
        return rule.activity() + ": " + rule.description();
    }

    private static String effect(Kpi kpi, @Nullable Double effect, double mean) {
        return effect == null ? "" : KpiWords.difference(kpi, effect, mean);
    }
}
