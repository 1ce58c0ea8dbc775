package io.batchfront.search;

import io.batchfront.model.Activity;
import io.batchfront.model.Warning;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.PolicySpace;
import io.batchfront.simulation.Attainment;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Overload;
import io.batchfront.simulation.Requirement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a user must know about a search, said once. */
public final class SearchWarnings {
    private static final Warning.Kind NOTHING_BATCHABLE = new Warning.Kind("nothing-batchable");
    private static final Warning.Kind BASELINE_OUTSIDE = new Warning.Kind("baseline-outside");
    private static final Warning.Kind TOO_FEW_RULES = new Warning.Kind("too-few-rules");
    private static final Warning.Kind TIME_LIMIT = new Warning.Kind("time-limit");

    private static final Warning.Kind NOT_MET = new Warning.Kind("requirement-not-met");
    private static final Warning.Kind ALL_OVERLOADED = new Warning.Kind("all-overloaded");

    private SearchWarnings() {}

    public static List<Warning> ofSetUp(Optimization optimization, PolicySpace space) {
        List<Warning> warnings = new ArrayList<>();
        if (space.batchable().isEmpty()) {
            warnings.add(NOTHING_BATCHABLE.of("No activity is batchable, so the front holds only the baseline."));
        }
        String outside = space.violations(optimization.baseline()).stream()
                .map(activity -> '"'
                        + optimization
                                .scenario()
                                .model()
                                .activities()
                                .get(activity)
                                .name()
                        + '"')
                .collect(Collectors.joining(", "));
        if (!outside.isEmpty()) {
            warnings.add(BASELINE_OUTSIDE.of(
                    "The baseline's rule for " + outside + " breaks the constraints, so the baseline is not on"
                            + " the front. The search starts from the nearest policy that keeps them."));
        }
        Integer maxRules = optimization.search().maxRules();
        int forced = space.violations(optimization.baseline()).size();
        if (maxRules != null && forced > maxRules) {
            warnings.add(TOO_FEW_RULES.of("search.maxRules is " + maxRules + ", but the constraints alone make "
                    + forced + " of today's rules change, so the search changes those and no others."));
        }
        return warnings;
    }

    public static Warning ofTimeLimit(int evaluated, int budget) {
        return TIME_LIMIT.of("The time limit ended the search after " + evaluated + " of " + budget + " policies.");
    }

    /** One line for each kind of warning that members have and the baseline has not. */
    public static List<Warning> ofFront(Evaluation baseline, List<Candidate> front) {
        Map<Warning.Kind, List<Warning>> byKind = new LinkedHashMap<>();
        for (Candidate member : front) {
            for (Warning warning : member.evaluation().warnings()) {
                byKind.computeIfAbsent(warning.kind(), kind -> new ArrayList<>())
                        .add(warning);
            }
        }
        baseline.warnings().forEach(warning -> byKind.remove(warning.kind()));
        return byKind.values().stream()
                .map(same -> same.get(0)
                        .withText("Under " + same.size() + " of the front's " + front.size() + " policies"
                                + (same.size() > 1 ? ", for example: " : ": ")
                                + same.get(same.size() - 1).text()))
                .toList();
    }

    /** How near the policy that came nearest is to each requirement that it misses. */
    public static Warning ofUnmet(List<Requirement> requirements, Evaluation nearest) {
        List<Attainment> attained = Attainment.of(requirements, nearest);
        String missed = IntStream.range(0, requirements.size())
                .filter(index -> attained.get(index).share() != null
                        && !attained.get(index).met())
                .mapToObj(index -> miss(requirements.get(index), attained.get(index)))
                .collect(Collectors.joining(" "));
        return NOT_MET.of("No policy that was found meets "
                + (requirements.size() == 1 ? "the requirement" : "all requirements") + ". " + missed);
    }

    /** For a front that is empty; the policies are those that did best. */
    public static Warning ofOverload(List<Activity> activities, Stream<Evaluation> best) {
        return ALL_OVERLOADED.of("No policy that was found lets the process keep up, so the front is empty."
                + best.flatMap(evaluation -> evaluation.overload().stream())
                        .min(Comparator.comparingDouble(Overload::load))
                        .map(overload -> " "
                                + overload.warning("Even the best", activities).text())
                        .orElse(""));
    }

    /** Such as "93.1% ± 0.4%". */
    public static String share(Attainment attained) {
        return String.format(
                Locale.ROOT,
                "%.1f%% ± %.1f%%",
                100 * Objects.requireNonNullElse(attained.share(), 0.0),
                100 * Objects.requireNonNullElse(attained.ci95(), 0.0));
    }

    private static String miss(Requirement requirement, Attainment attained) {
        double share = Objects.requireNonNull(attained.share());
        return "For " + requirement.words() + ", the nearest reaches " + share(attained)
                + (share >= requirement.share()
                        ? ", which is too close to promise; more cases or replications may settle it."
                        : ".");
    }
}
