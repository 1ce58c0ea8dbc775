package io.batchfront.search.finish;

import io.batchfront.model.Warning;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.Member;
import io.batchfront.search.Members;
import io.batchfront.search.Objectives;
import io.batchfront.search.Optimization;
import io.batchfront.search.Progress;
import io.batchfront.search.SearchWarnings;
import io.batchfront.search.front.Fronts;
import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.front.Point;
import io.batchfront.search.front.Scale;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.PolicySpace;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpis;
import io.batchfront.simulation.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Simulates the front and the baseline on fresh replications, then the survivors without each of their rules. */
public final class Confirmation {

    /** The final figures. */
    public record Result(Member baseline, List<Member> front, double hypervolume, List<Warning> warnings) {}

    private final Optimization optimization;
    private final Objectives objectives;
    private final PolicySpace space;
    private final FinishingPlan plan;
    private final Consumer<Result> done;

    public Confirmation(Optimization optimization, PolicySpace space, FinishingPlan plan, Consumer<Result> done) {
        this.optimization = optimization;
        this.objectives = optimization.objectives();
        this.space = space;
        this.plan = plan;
        this.done = done;
    }

    public FinishingStep confirm(List<Policy> members) {
        List<Policy> policies = new ArrayList<>(members);
        if (space.violations(optimization.baseline()).isEmpty()) {
            // Nothing that today's policy beats is advice.
            policies.add(0, optimization.baseline());
        }
        Experiment fresh = experiment(plan.confirmationReplications(), Trial.Detail.WARNINGS);
        fresh.add(optimization.baseline());
        policies.forEach(fresh::add);
        return new FinishingStep(
                Progress.Phase.CONFIRMING, fresh, () -> weighRules(survivors(policies, fresh, objectives), fresh));
    }

    public static List<Candidate> survivors(List<Policy> policies, Experiment fresh, Objectives objectives) {
        ParetoFront<Candidate> front = new ParetoFront<>(Candidate.SIMPLEST_FIRST);
        for (Policy policy : policies) {
            Point point = objectives.of(fresh.of(policy));
            front.add(new Candidate(policy, point.time(), point.cost(), true, fresh.of(policy)));
        }
        return Fronts.thin(front.members(), FinishingPlan.MAX_MEMBERS);
    }

    private FinishingStep weighRules(List<Candidate> front, Experiment fresh) {
        Experiment removals = experiment(plan.effectReplications(), Trial.Detail.KPIS);
        for (Candidate member : front) {
            batched(member).forEach(activity -> removals.add(member.policy().with(activity, Rule.NONE)));
        }
        return new FinishingStep(Progress.Phase.CONFIRMING, removals, () -> {
            done.accept(result(front, fresh.of(optimization.baseline()), removals));
            return null;
        });
    }

    private Result result(List<Candidate> front, Evaluation baseline, Experiment removals) {
        Scale scale = objectives.scale(baseline);
        int knee = Fronts.knee(front, scale);
        List<Member> members = new ArrayList<>();
        for (Candidate member : front) {
            members.add(Members.confirmed(
                    member.policy(),
                    member.evaluation(),
                    objectives,
                    effects(member, removals),
                    members.size() == knee));
        }
        return new Result(
                Members.confirmed(optimization.baseline(), baseline, objectives, List.of(), false),
                List.copyOf(members),
                Fronts.squeezedHypervolume(front, scale),
                SearchWarnings.ofFront(baseline, front));
    }

    /** Both sides of each difference have common random numbers. */
    private List<Member.RuleEffect> effects(Candidate member, Experiment removals) {
        List<Kpis> paired = member.evaluation().replications().subList(0, plan.effectReplications());
        Point with = objectives.of(new Evaluation(paired, List.of(), List.of()));
        return batched(member)
                .mapToObj(activity -> {
                    Point without = objectives.of(removals.of(member.policy().with(activity, Rule.NONE)));
                    return new Member.RuleEffect(activity, with.time() - without.time(), with.cost() - without.cost());
                })
                .toList();
    }

    private static IntStream batched(Candidate member) {
        return IntStream.range(0, member.policy().rules().size())
                .filter(activity -> !member.policy().rule(activity).isNone());
    }

    private Experiment experiment(int replications, Trial.Detail detail) {
        return new Experiment(FinishingPlan.firstConfirmation(plan.replications()), replications, detail);
    }
}
