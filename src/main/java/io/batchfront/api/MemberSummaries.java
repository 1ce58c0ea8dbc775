package io.batchfront.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import io.batchfront.format.Texts;
import io.batchfront.format.json.PolicyJson;
import io.batchfront.model.Activity;
import io.batchfront.policy.Policy;
import io.batchfront.policy.PolicyWords;
import io.batchfront.policy.Rule;
import io.batchfront.policy.Wording;
import io.batchfront.search.Member;
import io.batchfront.simulation.ActivityDiagnosis;
import io.batchfront.simulation.Attainment;
import io.batchfront.simulation.Demand;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns a search's members into those of a front update, with names and words in place of indexes. */
public final class MemberSummaries {
    private static final int BRIEF_DESCRIPTION_LENGTH = 500;
    private static final int ID_LENGTH = 8;

    enum Detail {
        FULL,
        /** Policies by activity id where that is shorter, with only the start of their description. */
        BRIEF,
        FIGURES
    }

    private final Scenario scenario;
    private final Demand demand;
    private final List<Activity> activities;
    private final List<Wording> wordings;

    public MemberSummaries(Scenario scenario, Demand demand) {
        this.scenario = scenario;
        this.demand = demand;
        this.activities = scenario.model().activities();
        this.wordings = scenario.wordings();
    }

    public FrontMember of(Member member, @Nullable String name) {
        return of(member, name, Detail.FULL);
    }

    FrontMember of(Member member, @Nullable String name, Detail detail) {
        Policy policy = member.policy();
        JsonNode json = switch (detail) {
            case FULL -> PolicyJson.write(policy, activities);
            case BRIEF -> PolicyJson.write(policy, activities, MemberSummaries::shortestName);
            case FIGURES -> NullNode.getInstance();
        };
        String description = PolicyWords.policy(policy, activities, wordings);
        Map<String, Double> kpis = new LinkedHashMap<>();
        new TreeMap<>(member.kpis()).forEach((kpi, mean) -> kpis.put(kpi.key(), mean));
        boolean full = detail == Detail.FULL;
        return new FrontMember(
                ContentHash.of(PolicyJson.write(policy, activities, activity -> Integer.toString(activity.index())))
                        .substring(0, ID_LENGTH),
                member.time().mean(),
                member.cost().mean(),
                member.time().ci95(),
                member.cost().ci95(),
                json,
                full ? description : Texts.clip(description, BRIEF_DESCRIPTION_LENGTH),
                member.suggested(),
                kpis,
                full ? rules(member) : List.of(),
                name,
                Attainment.of(scenario.requirements(), member.evaluation()),
                detail == Detail.FIGURES ? List.of() : steps(policy, member.steps()),
                member.evaluation()
                        .overload()
                        .map(overload -> FrontMember.OverloadSummary.of(overload, activities))
                        .orElse(null));
    }

    public List<FrontMember.StepSummary> steps(Policy policy, List<Member.AdoptionStep> steps) {
        return steps.stream()
                .map(step -> {
                    Activity activity = activities.get(step.activity());
                    Rule rule = policy.rule(step.activity());
                    return new FrontMember.StepSummary(
                            activity.name(),
                            activity.id(),
                            rule.isNone() ? "stop batching" : PolicyWords.rule(rule, wordings.get(step.activity())),
                            finite(step.time()),
                            finite(step.cost()));
                })
                .toList();
    }

    private List<FrontMember.RuleSummary> rules(Member member) {
        Map<Integer, Member.RuleEffect> effects = new HashMap<>();
        member.effects().forEach(effect -> effects.put(effect.activity(), effect));
        List<ActivityDiagnosis> diagnosis = member.evaluation().diagnosis();
        double days = diagnosedDays(member.evaluation());
        List<FrontMember.RuleSummary> rules = new ArrayList<>();
        for (Activity activity : activities) {
            Rule rule = member.policy().rule(activity.index());
            Member.RuleEffect effect = effects.get(activity.index());
            ActivityDiagnosis seen = diagnosis.isEmpty() ? null : diagnosis.get(activity.index());
            if (!rule.isNone()) {
                rules.add(new FrontMember.RuleSummary(
                        activity.name(),
                        activity.id(),
                        PolicyWords.rule(rule, wordings.get(activity.index())),
                        effect == null ? null : finite(effect.time()),
                        effect == null ? null : finite(effect.cost()),
                        seen == null ? null : seen.meanBatchSize(),
                        seen == null ? null : finite(seen.batches() / days)));
            }
        }
        return rules;
    }

    /** How many days' cases the diagnosed replication had. */
    private double diagnosedDays(Evaluation evaluation) {
        if (evaluation.diagnosis().isEmpty()) {
            return Double.NaN;
        }
        double instances = evaluation.diagnosis().stream()
                .mapToDouble(ActivityDiagnosis::instances)
                .sum();
        return instances / evaluation.replications().get(0).get(Kpi.INSTANCES_PER_CASE) / demand.casesPerDay();
    }

    static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    private static String shortestName(Activity activity) {
        return activity.id().length() < activity.name().length() ? activity.id() : activity.name();
    }
}
