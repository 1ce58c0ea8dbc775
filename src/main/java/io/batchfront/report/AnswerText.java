package io.batchfront.report;

import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.FrontUpdate.ObjectiveNames;
import io.batchfront.simulation.Kpi;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a person can act on: the assumptions, today, the steps to take, and the other policies worth a look. */
public final class AnswerText {
    private static final double MUCH_SLOWER = 1.5;
    private static final int MOST_STEPS = 6;

    private final FrontUpdate update;
    private final ObjectiveNames objectives;
    private final Money money;
    private final int width;
    private final boolean complete;

    /** Null where today has no figures to compare with. */
    private final @Nullable FrontMember today;

    private AnswerText(FrontUpdate update, ObjectiveNames objectives, int width, boolean complete) {
        this.update = update;
        this.objectives = objectives;
        this.money = Money.of(update);
        this.width = width;
        this.complete = complete;
        this.today = update.comparableBaseline();
    }

    /**
     * @param member the suggested one, or the user's choice; null if there is neither
     * @param complete whether to show every assumption and every step
     */
    public static String render(FrontUpdate update, @Nullable FrontMember member, int width, boolean complete) {
        ObjectiveNames objectives = update.objectives();
        return objectives == null ? "" : new AnswerText(update, objectives, width, complete).render(member);
    }

    private String render(@Nullable FrontMember member) {
        List<String> assumed = new ArrayList<>(GoalWords.assumptions(update.assumptions(), complete));
        if (update.fit() != null) {
            assumed.add(0, GoalWords.fit(update.fit()));
        }
        return (member == null ? "" : caution(member))
                + GoalWords.section("Assumed", assumed, width)
                + (update.baseline() == null ? "" : GoalWords.section("Today", figures(update.baseline(), null), width))
                + (member == null ? "" : advice(member))
                + others(member);
    }

    private String caution(FrontMember member) {
        if (today == null
                || !objectives.time().isTime()
                || today.time() == 0
                || member.time() < MUCH_SLOWER * today.time()) {
            return "";
        }
        return PlainText.paragraph(
                        String.format(
                                Locale.ROOT,
                                "The %s policy is much slower than today: %s against %s, or %.1f times as long.",
                                member.suggested() ? "suggested" : "chosen",
                                KpiWords.value(objectives.time(), member.time()),
                                KpiWords.value(objectives.time(), today.time()),
                                member.time() / today.time()),
                        width)
                + "\n";
    }

    private List<String> figures(FrontMember member, @Nullable FrontMember reference) {
        if (member.overload() != null) {
            return List.of(GoalWords.overload(member.overload()));
        }
        List<String> lines = new ArrayList<>();
        lines.add(objective(
                objectives.time(), member.time(), member.timeCi95(), reference == null ? null : reference.time()));
        OptionalDouble perCase = Money.perCase(member);
        if (perCase.isEmpty() || objectives.cost().unit() != Kpi.Unit.MONEY) {
            lines.add(objective(
                    objectives.cost(), member.cost(), member.costCi95(), reference == null ? null : reference.cost()));
        }
        perCase.ifPresent(cost -> lines.add("Cost: " + money.words(cost)
                + (reference == null
                        ? ""
                        : saving(cost, Money.perCase(reference).orElse(0)))));
        lines.addAll(GoalWords.requirements(update.requirements(), member.requirements()));
        return lines;
    }

    private static String objective(Kpi kpi, double value, @Nullable Double ci95, @Nullable Double reference) {
        String change = reference == null ? "" : Numbers.change(value, reference);
        return KpiWords.label(kpi) + ": " + KpiWords.estimate(kpi, value, ci95)
                + (change.isEmpty() ? "" : " (" + change + ")");
    }

    private String saving(double cost, double reference) {
        String amount = money.monthly(Math.abs(reference - cost));
        if (reference == 0 || cost == reference) {
            return "";
        }
        return " (" + Numbers.change(cost, reference)
                + (amount.isEmpty() ? "" : ", " + amount + (cost < reference ? " less" : " more")) + ")";
    }

    private String advice(FrontMember member) {
        String title = (member.suggested() ? "Suggested" : "Chosen") + ": policy "
                + (update.front().indexOf(member) + 1) + " (id " + member.id() + ")";
        if (update.baseline() != null && member.id().equals(update.baseline().id())) {
            return PlainText.paragraph(title + ", which is today's. Change nothing.", width) + "\n";
        }
        String changes = member.steps().isEmpty()
                ? GoalWords.indented(rules(member), width)
                : steps(member).indent(2);
        return PlainText.paragraph(title, width) + GoalWords.indented(figures(member, today), width) + "\n" + changes
                + "\n";
    }

    private static List<String> rules(FrontMember member) {
        return member.rules().isEmpty()
                ? List.of(member.description() + ".")
                : member.rules().stream()
                        .map(rule -> rule.activity() + ": " + rule.description() + batches(rule))
                        .toList();
    }

    private String steps(FrontMember member) {
        boolean monthly = objectives.cost().unit() == Kpi.Unit.MONEY && update.casesPerMonth() != null;
        double perCase = objectives.cost().basis() == Kpi.Basis.CASE
                ? 1
                : member.kpis().getOrDefault(Kpi.INSTANCES_PER_CASE.key(), 1.0);
        TextTable table = new TextTable()
                .right("Step")
                .left("What to change")
                .right(monthly ? "Saves a month" : objectives.cost().title())
                .right(objectives.time().title());
        Double time = today == null ? null : today.time();
        Double cost = today == null ? null : today.cost();
        List<FrontMember.StepSummary> steps = member.steps();
        int single = complete || steps.size() <= MOST_STEPS ? steps.size() : MOST_STEPS - 1;
        for (int index = 0; index < Math.min(steps.size(), single + 1); index++) {
            boolean rest = index == single;
            FrontMember.StepSummary step = steps.get(rest ? steps.size() - 1 : index);
            String saved = cost == null || step.cost() == null
                    ? ""
                    : monthly
                            ? money.monthly((cost - step.cost()) * perCase)
                            : KpiWords.difference(objectives.cost(), step.cost() - cost, member.cost());
            table.row(
                    rest ? (index + 1) + "-" + steps.size() : String.valueOf(index + 1),
                    rest ? "Further rules, which --all shows" : words(step, member),
                    saved,
                    timeAfter(step, time, member));
            time = step.time();
            cost = step.cost();
        }
        return table.render(width - 2);
    }

    private String timeAfter(FrontMember.StepSummary step, @Nullable Double before, FrontMember member) {
        if (step.time() == null) {
            return "still overloaded";
        }
        return before == null
                ? "to " + KpiWords.value(objectives.time(), step.time())
                : KpiWords.difference(objectives.time(), step.time() - before, member.time());
    }

    private static String words(FrontMember.StepSummary step, FrontMember member) {
        return step.activity() + ": " + step.description()
                + member.rules().stream()
                        .filter(rule -> rule.activityId().equals(step.activityId()))
                        .findFirst()
                        .map(AnswerText::batches)
                        .orElse("");
    }

    private static String batches(FrontMember.RuleSummary rule) {
        return rule.batchesPerDay() == null || rule.batchesPerDay() == 0
                ? ""
                : " (" + Numbers.rough(rule.batchesPerDay()) + " batches a day)";
    }

    private String others(@Nullable FrontMember shown) {
        List<String> lines = new ArrayList<>();
        if (today != null && !update.front().isEmpty()) {
            lines.add(update.noSlower()
                    .map(member -> "Cheapest that is no slower than today: "
                            + (member.equals(shown)
                                    ? "this one."
                                    : member.id().equals(today.id())
                                            ? "today's own."
                                            : "policy " + (update.front().indexOf(member) + 1) + ", " + brief(member)))
                    .orElse("No policy on the front is as fast as today."));
        }
        update.alternatives().forEach(alternative -> lines.add(alternative.name() + ": " + brief(alternative)));
        return GoalWords.section("Compare", lines, width);
    }

    private String brief(FrontMember member) {
        if (member.overload() != null) {
            return GoalWords.overload(member.overload());
        }
        OptionalDouble perCase = Money.perCase(member);
        String cost = perCase.isPresent()
                ? money.words(perCase.getAsDouble())
                : KpiWords.value(objectives.cost(), member.cost()) + " of "
                        + KpiWords.label(objectives.cost()).toLowerCase(Locale.ROOT);
        List<String> missed = IntStream.range(
                        0,
                        Math.min(
                                update.requirements().size(),
                                member.requirements().size()))
                .filter(index -> !member.requirements().get(index).met())
                .mapToObj(index -> update.requirements().get(index).description() + ": "
                        + GoalWords.attainment(member.requirements().get(index)))
                .toList();
        String promise = member.requirements().isEmpty()
                ? ""
                : missed.isEmpty() ? " Meets the requirements." : " " + String.join("; ", missed) + ".";
        return KpiWords.value(objectives.time(), member.time()) + ", " + cost + "." + promise;
    }
}
