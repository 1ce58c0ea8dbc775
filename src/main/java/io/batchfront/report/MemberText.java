package io.batchfront.report;

import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontMember.RuleSummary;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.FrontUpdate.ObjectiveNames;
import io.batchfront.simulation.Kpi;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What each rule of one policy buys. */
public final class MemberText {
    private MemberText() {}

    /** Nothing where the effects were not measured. */
    public static String render(FrontUpdate update, FrontMember member, int width) {
        if (member.rules().stream().allMatch(rule -> rule.timeEffect() == null)) {
            return "";
        }
        ObjectiveNames objectives = Objects.requireNonNull(update.objectives());
        TextTable table = new TextTable()
                .left("The rules of policy " + (update.front().indexOf(member) + 1))
                .right(objectives.time().title())
                .right(objectives.cost().title());
        for (RuleSummary rule : member.rules()) {
            table.row(
                    rule.activity() + ": " + rule.description(),
                    effect(objectives.time(), rule.timeEffect(), member.time()),
                    effect(objectives.cost(), rule.costEffect(), member.cost()));
        }
        return "\n" + table.render(width) + "\n"
                + PlainText.paragraph(
                        "Beside each rule is what it buys: this policy, less the same policy without that rule.",
                        width);
    }

    private static String effect(Kpi kpi, @Nullable Double effect, double mean) {
        return effect == null ? "" : KpiWords.difference(kpi, effect, mean);
    }
}
