package io.batchfront.simulation.observer;

import io.batchfront.model.Node;
import io.batchfront.model.Warning;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.Attainment;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Kpis;
import io.batchfront.simulation.Overload;
import io.batchfront.simulation.Requirement;
import io.batchfront.simulation.engine.CompiledModel;
import io.batchfront.simulation.engine.KpiAccumulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Puts into words what a user would otherwise miss in a simulation's figures. */
public final class RunWarnings {
    private static final Warning.Kind NO_WORK = new Warning.Kind("no-work");
    private static final Warning.Kind BLOCKED_TOKENS = new Warning.Kind("blocked-tokens");
    private static final Warning.Kind STOPPED_TOKENS = new Warning.Kind("stopped-tokens");
    private static final Warning.Kind NO_LONG_RUN = new Warning.Kind("no-long-run");
    private static final Warning.Kind NO_MATCHING_CASE = new Warning.Kind("no-matching-case");
    private static final Warning.Kind SHORT_RUN = new Warning.Kind("short-run");

    /** Resources are overloaded when all three hold; each alone also occurs in a stable process. */
    private static final double FULL_LOAD = 0.97;

    private static final double WAIT_GROWTH = 1.5;
    private static final double QUEUE_IN_BATCHES = 5;

    /** What the replications describe. */
    public enum Span {
        /** A run that starts empty and drains. */
        PLAIN,
        LONG_RUN,
        /** A plain run, since the long run was asked for and the model has none. */
        NO_LONG_RUN
    }

    private final CompiledModel model;
    private final List<WarningEvidence> allEvidence;
    private final List<Kpis> replications;

    private RunWarnings(CompiledModel model, List<WarningEvidence> allEvidence, List<Kpis> replications) {
        this.model = model;
        this.allEvidence = allEvidence;
        this.replications = replications;
    }

    public static List<Warning> of(
            CompiledModel model, Policy policy, List<WarningEvidence> allEvidence, List<Kpis> replications, Span span) {
        RunWarnings run = new RunWarnings(model, allEvidence, replications);
        Evaluation evaluation = new Evaluation(replications, List.of(), List.of());
        List<Warning> warnings = new ArrayList<>();
        evaluation.overload().ifPresent(overload -> warnings.add(overload.warning("The process", model.activities())));
        if (span == Span.NO_LONG_RUN) {
            warnings.add(NO_LONG_RUN.of(
                    "The model has no long run, since its cases all arrive at once, or too densely or too rarely to simulate whole weeks."
                            + " The figures are those of " + model.settings().cases()
                            + " cases that find the process empty."));
        }
        warnings.addAll(RuleWarnings.of(model, policy));
        run.noWork().map(NO_WORK::of).ifPresent(warnings::add);
        warnings.addAll(run.unmatched(evaluation));
        run.blockedTokens().map(BLOCKED_TOKENS::of).ifPresent(warnings::add);
        run.stoppedTokens().map(STOPPED_TOKENS::of).ifPresent(warnings::add);
        if (span != Span.LONG_RUN) {
            run.overload().map(Overload.KIND::of).ifPresent(warnings::add);
            run.shortRun().map(SHORT_RUN::of).ifPresent(warnings::add);
        }
        return List.copyOf(warnings);
    }

    private List<Warning> unmatched(Evaluation evaluation) {
        List<Requirement> requirements = model.scenario().requirements();
        List<Attainment> attained = Attainment.of(requirements, evaluation);
        return IntStream.range(0, requirements.size())
                .filter(index -> attained.get(index).share() == null)
                .mapToObj(index -> NO_MATCHING_CASE.about(
                        "requirements[" + index + "]",
                        "No simulated case matches requirements[" + index + "], \""
                                + requirements.get(index).words()
                                + "\", so it cannot be judged. Check its filter, or simulate more cases."))
                .toList();
    }

    private Optional<String> noWork() {
        return replications.stream().allMatch(kpis -> kpis.get(Kpi.INSTANCES_PER_CASE) == 0)
                ? Optional.of(
                        "No case ran any activity, so all figures are zero. Check the flows from the start event.")
                : Optional.empty();
    }

    private Optional<String> blockedTokens() {
        return nodesByShare(evidence -> evidence.blockedCases)
                .map(joins -> "Tokens are left stuck at a join in "
                        + shareOfCases(sum(evidence -> evidence.casesWithBlockedTokens))
                        + " of cases, so what follows it is skipped: " + joins + ".");
    }

    private Optional<String> stoppedTokens() {
        return nodesByShare(evidence -> evidence.stoppedCases)
                .map(splits -> "Cases were cut short by the gateway execution limit of "
                        + model.scenario().model().gatewayExecutionLimit() + ", which points to a loop with no exit: "
                        + splits + ".");
    }

    private Optional<String> overload() {
        List<String> overloaded = model.activities().stream()
                .filter(activity -> isOverloaded(activity.index()))
                .map(activity -> "'" + activity.name() + "'")
                .toList();
        return overloaded.isEmpty()
                ? Optional.empty()
                : Optional.of("The resources of " + Warning.few(overloaded)
                        + " are overloaded: work arrives faster than they can do it,"
                        + " so waits grow with the number of cases, and the times hold only for "
                        + model.settings().cases() + " cases.");
    }

    private Optional<String> shortRun() {
        double share = replications.stream()
                .mapToDouble(Kpis::finalReleaseShare)
                .average()
                .orElse(0);
        return share > Kpis.MAX_FINAL_RELEASE_SHARE
                ? Optional.of("The run is too short for the policy: " + percent(share)
                        + " of instances were released only because"
                        + " no more cases came. Simulate more cases, or add a longest wait (sinceFirst) to the rules.")
                : Optional.empty();
    }

    private boolean isOverloaded(int activity) {
        int[] resources = model.workforce().candidates(activity);
        double offered = sum(evidence -> Arrays.stream(resources)
                .mapToDouble(r -> evidence.offeredWork[r])
                .sum());
        double capacity = sum(evidence ->
                Arrays.stream(resources).mapToDouble(r -> evidence.capacity[r]).sum());
        double meanWork = KpiAccumulator.ratio(
                sum(evidence -> evidence.work[activity]), sum(evidence -> evidence.batches[activity]));
        double lateWait = meanWait(activity, 1);
        return offered > FULL_LOAD * capacity
                && lateWait > WAIT_GROWTH * meanWait(activity, 0)
                && lateWait > QUEUE_IN_BATCHES * meanWork;
    }

    private double meanWait(int activity, int half) {
        return KpiAccumulator.ratio(
                sum(evidence -> evidence.resourceWaiting[half][activity]),
                sum(evidence -> evidence.instances[half][activity]));
    }

    /** The nodes that have any cases, the most first, each with its share. */
    private Optional<String> nodesByShare(Function<WarningEvidence, int[]> casesByNode) {
        List<Node> nodes = model.scenario().model().graph().nodes();
        double[] cases = IntStream.range(0, nodes.size())
                .mapToDouble(node -> sum(evidence -> casesByNode.apply(evidence)[node]))
                .toArray();
        List<String> named = IntStream.range(0, cases.length)
                .filter(node -> cases[node] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -cases[node]))
                .map(node -> nodes.get(node).describe() + " in " + shareOfCases(cases[node]))
                .toList();
        return named.isEmpty() ? Optional.empty() : Optional.of(Warning.few(named));
    }

    private double sum(ToDoubleFunction<WarningEvidence> figure) {
        return allEvidence.stream().mapToDouble(figure).sum();
    }

    private String shareOfCases(double cases) {
        return percent(cases / sum(evidence -> evidence.cases));
    }

    private static String percent(double share) {
        return share < 0.01 ? "under 1%" : Math.round(100 * share) + "%";
    }
}
