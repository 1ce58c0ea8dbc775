package io.batchfront.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import io.batchfront.format.Texts;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.PolicyJson;
import io.batchfront.model.Activity;
import io.batchfront.model.Warning;
import io.batchfront.policy.Policy;
import io.batchfront.policy.PolicyWords;
import io.batchfront.policy.Rule;
import io.batchfront.policy.Wording;
import io.batchfront.search.Member;
import io.batchfront.search.Optimization;
import io.batchfront.search.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a search's progress into a front update that fits a message. Where the whole is too large, it gives up in turn:
 * the rules in words, members of the front (never its ends or the suggested one), and the policies themselves.
 */
final class Snapshot {

    /** Leaves room for the error and the warning that may be added later. */
    private static final int ROOM = FrontUpdate.MAX_BYTES - 60_000;

    private static final int MAX_WARNINGS = 50;
    private static final int MAX_WARNING_LENGTH = 600;
    private static final int BRIEF_DESCRIPTION_LENGTH = 500;
    private static final int ID_LENGTH = 8;
    private static final int FEWEST_MEMBERS = 2;

    private enum Detail {
        FULL,
        /** Policies by activity id where that is shorter, with only the start of their description. */
        BRIEF,
        FIGURES
    }

    private final String requestId;
    private final long sequence;
    private final FrontUpdate.Status status;
    private final Optimization optimization;
    private final Progress progress;
    private final List<Activity> activities;
    private final List<Wording> wordings;
    private final List<String> warnings;

    Snapshot(
            String requestId,
            long sequence,
            FrontUpdate.Status status,
            Optimization optimization,
            Progress progress,
            List<Warning> modelWarnings) {
        this.requestId = requestId;
        this.sequence = sequence;
        this.status = status;
        this.optimization = optimization;
        this.progress = progress;
        this.activities = optimization.scenario().model().activities();
        this.wordings = optimization.scenario().wordings();
        this.warnings = bounded(Warning.folded(Stream.concat(modelWarnings.stream(), progress.warnings().stream())
                .toList()));
    }

    FrontUpdate toUpdate() {
        List<Member> front = progress.front();
        Optional<FrontUpdate> update = fitted(front, Detail.FULL);
        for (int size = front.size(); update.isEmpty() && size > 0; size = size * 2 / 3) {
            update = fitted(thinned(front, Math.max(size, FEWEST_MEMBERS)), Detail.BRIEF);
        }
        return update.or(() -> fitted(front, Detail.FIGURES)).orElseThrow();
    }

    /** Gives up as soon as the room is used, so that huge labels are never held a hundred times over. */
    private Optional<FrontUpdate> fitted(List<Member> members, Detail detail) {
        FrontMember baseline = progress.baseline() == null ? null : member(progress.baseline(), detail);
        List<FrontMember> front = new ArrayList<>();
        FrontUpdate update = new FrontUpdate(
                requestId,
                sequence,
                status,
                status.isFinal()
                        ? FrontUpdate.Phase.FINISHED
                        : FrontUpdate.Phase.valueOf(progress.phase().name()),
                progress.evaluated(),
                optimization.search().budget(),
                new FrontUpdate.ObjectiveNames(
                        optimization.objectives().time(),
                        optimization.objectives().cost()),
                baseline,
                Collections.unmodifiableList(front),
                progress.hypervolume(),
                progress.history(),
                Stream.concat(warnings.stream(), omission(detail, members.size()).stream())
                        .toList(),
                null);
        long size = Json.bytes(update).length;
        for (int i = 0; i < members.size() && size <= ROOM; i++) {
            front.add(member(members.get(i), detail));
            size += Json.bytes(front.get(i)).length + 1;
        }
        return size <= ROOM ? Optional.of(update) : Optional.empty();
    }

    private Optional<String> omission(Detail detail, int members) {
        return switch (detail) {
            case FULL -> Optional.empty();
            case BRIEF ->
                Optional.of("To fit one message, this update shortens the policies' descriptions and shows " + members
                        + " of the front's " + progress.front().size() + " members");
            case FIGURES ->
                Optional.of("The policies are too large for one message, so this update has only their"
                        + " figures; make fewer activities batchable");
        };
    }

    private FrontMember member(Member member, Detail detail) {
        Policy policy = member.policy();
        JsonNode json = switch (detail) {
            case FULL -> PolicyJson.write(policy, activities);
            case BRIEF -> PolicyJson.write(policy, activities, Snapshot::shortestName);
            case FIGURES -> NullNode.getInstance();
        };
        String description = PolicyWords.policy(policy, activities, wordings);
        Map<String, Double> kpis = new LinkedHashMap<>();
        new TreeMap<>(member.kpis()).forEach((kpi, mean) -> kpis.put(kpi.key(), mean));
        return new FrontMember(
                ContentHash.of(PolicyJson.write(policy, activities, activity -> Integer.toString(activity.index())))
                        .substring(0, ID_LENGTH),
                member.time().mean(),
                member.cost().mean(),
                member.time().ci95(),
                member.cost().ci95(),
                json,
                detail == Detail.FULL ? description : Texts.clip(description, BRIEF_DESCRIPTION_LENGTH),
                member.suggested(),
                kpis,
                detail == Detail.FULL ? rules(member) : List.of());
    }

    private List<FrontMember.RuleSummary> rules(Member member) {
        Map<Integer, Member.RuleEffect> effects = new HashMap<>();
        member.effects().forEach(effect -> effects.put(effect.activity(), effect));
        List<FrontMember.RuleSummary> rules = new ArrayList<>();
        for (Activity activity : activities) {
            Rule rule = member.policy().rule(activity.index());
            Member.RuleEffect effect = effects.get(activity.index());
            if (!rule.isNone()) {
                rules.add(new FrontMember.RuleSummary(
                        activity.name(),
                        activity.id(),
                        PolicyWords.rule(rule, wordings.get(activity.index())),
                        effect == null ? null : effect.time(),
                        effect == null ? null : effect.cost()));
            }
        }
        return rules;
    }

    private static String shortestName(Activity activity) {
        return activity.id().length() < activity.name().length() ? activity.id() : activity.name();
    }

    /** About this many members, evenly spaced from end to end, and the suggested one. */
    private static List<Member> thinned(List<Member> front, int size) {
        Set<Integer> kept = IntStream.range(0, size)
                .mapToObj(i -> i * (front.size() - 1) / (size - 1))
                .collect(Collectors.toSet());
        return IntStream.range(0, front.size())
                .filter(i -> kept.contains(i) || front.get(i).suggested())
                .mapToObj(front::get)
                .toList();
    }

    private static List<String> bounded(List<String> warnings) {
        List<String> kept = new ArrayList<>();
        warnings.stream().limit(MAX_WARNINGS).forEach(warning -> kept.add(Texts.clip(warning, MAX_WARNING_LENGTH)));
        if (warnings.size() > MAX_WARNINGS) {
            kept.add((warnings.size() - MAX_WARNINGS) + " more warnings are left out");
        }
        return kept;
    }
}
