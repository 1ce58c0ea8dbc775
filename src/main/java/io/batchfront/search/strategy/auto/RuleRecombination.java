package io.batchfront.search.strategy.auto;

import io.batchfront.policy.Policy;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.RandomStream;
import io.batchfront.search.strategy.SearchContext;
import io.batchfront.simulation.Kpi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Composes policies from the rules that did best for their own activity. Rules are nearly separable, so one simulation
 * says something about each of them, and a poor policy may hold the best rule for one activity.
 */
final class RuleRecombination {
    private static final int FEWEST_CONSULTED = 3;
    /** Beyond an end of the front nothing bounds the rate, so it is drawn from this far outwards. */
    private static final double END_REACH = 30;

    private final SearchContext context;
    private final RandomStream random;
    private final Kpi time;
    private final Kpi cost;
    private final List<Contributions> recombination = new ArrayList<>();

    RuleRecombination(SearchContext context, Kpi time, Kpi cost) {
        this.context = context;
        this.random = context.random();
        this.time = time;
        this.cost = cost;
        add(context.start());
    }

    void add(Candidate result) {
        if (result.admissible() && isDiagnosed(result)) {
            recombination.add(new Contributions(result, time, cost));
        }
    }

    /** The parent, in which each activity has this chance to take the best rule known. */
    Policy composed(Candidate parent, double chance) {
        if (!isDiagnosed(parent)) {
            return parent.policy();
        }
        Choice choice = new Choice(parent);
        return context.space()
                .withEach(
                        parent.policy(),
                        activity -> (random.chance(chance) ? choice.best(activity, donor -> true) : choice.own)
                                .policy()
                                .rule(activity));
    }

    /** The parent with one better rule; the more an activity stands to gain, the likelier it is that one. */
    Policy grafted(Candidate parent) {
        if (!isDiagnosed(parent)) {
            return parent.policy();
        }
        Choice choice = new Choice(parent);
        Policy policy = parent.policy();
        Policy[] best = new Policy[policy.rules().size()];
        double[] rewards = new double[best.length];
        for (int activity : context.space().batchable()) {
            Contributions donor =
                    choice.best(activity, other -> !other.rule(activity).equals(policy.rule(activity)));
            best[activity] = donor.policy();
            rewards[activity] = choice.own.burden(activity, choice.rate) - donor.burden(activity, choice.rate);
        }
        if (Arrays.stream(rewards).noneMatch(gain -> gain > 0)) {
            return policy;
        }
        int chosen = random.weighted(rewards);
        return context.space().mix(policy, best[chosen], activity -> activity == chosen);
    }

    private static boolean isDiagnosed(Candidate result) {
        return !result.evaluation().diagnosis().isEmpty();
    }

    /** About the time that a unit of cost buys on the front near the parent. */
    private double rateAt(Candidate parent) {
        List<Candidate> members = context.front().members();
        int last = members.size() - 1;
        int place = Math.max(0, context.front().placeOf(parent.time()) - 1);
        int reach = (int) random.logUniform(1, Math.max(2, members.size() / 3.0));
        Candidate faster = members.get(Math.max(0, place - reach));
        Candidate cheaper = members.get(Math.min(last, place + reach));
        double slope = last == 0
                ? context.scale().time() / context.scale().cost()
                : (cheaper.time() - faster.time()) / (faster.cost() - cheaper.cost());
        if (place == last) {
            return slope * random.logUniform(1, END_REACH);
        }
        return slope * (place == 0 ? random.logUniform(1 / END_REACH, 1) : random.logUniform(0.5, 2));
    }

    /** One rate, and the donors that are best at it as a whole: a rule is worth most among neighbours like its own. */
    private final class Choice {
        private final Contributions own;
        private final double rate;
        private final List<Contributions> consulted;

        Choice(Candidate parent) {
            double drawn = rateAt(parent);
            own = new Contributions(parent, time, cost);
            rate = drawn;
            consulted = recombination.stream()
                    .sorted(Comparator.comparingDouble(donor -> donor.burden(drawn)))
                    .limit((long)
                            random.logUniform(FEWEST_CONSULTED, Math.max(FEWEST_CONSULTED + 1, recombination.size())))
                    .toList();
        }

        /** The parent itself, unless an eligible donor did better for this activity. */
        Contributions best(int activity, Predicate<Policy> eligible) {
            Contributions best = own;
            for (Contributions donor : consulted) {
                if (donor.burden(activity, rate) < best.burden(activity, rate) && eligible.test(donor.policy())) {
                    best = donor;
                }
            }
            return best;
        }
    }
}
