package io.batchfront.search.strategy.auto;

import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.PolicySpace;
import io.batchfront.search.space.RandomEdits;
import io.batchfront.search.space.RandomStream;
import io.batchfront.search.space.Rules;
import io.batchfront.search.strategy.SearchContext;
import java.util.ArrayList;
import java.util.List;

/** The ways in which {@code auto} makes a new policy from a parent. */
final class Variations {
    private static final int REMEMBERED_SUCCESSES = 32;

    enum Kind {
        /** One condition of one rule, a little. */
        NUDGE,
        /** Another form of rule, for about the same period or for any. */
        RESHAPE,
        /** A bare size threshold. */
        RESIZE,
        /** A wait just long enough to gather what arrives together. */
        FOLLOW,
        /** A random edit, which reaches forms that no other kind does. */
        EDIT,
        DROP,
        /** The same rule, waiting for a free resource or no longer doing so. */
        PULL,
        /** Another answer to urgent instances. */
        URGENCY,
        /** One rule from any member. */
        SWAP,
        /** All rules, in one direction. */
        SCALE,
        /** Some rules up and some down. */
        SHAKE,
        /** Half of the rules from a near member. */
        MIX,
        /** A change that has just worked elsewhere on the front. */
        SPREAD,
        SEED,
        /** For every activity, the rule that has done best for it. */
        COMPOSE,
        /** The same for some of them. */
        COMPOSE_PARTLY,
        /** The same for one. */
        GRAFT;

        static final List<Kind> ALL = List.of(values());

        boolean changesOneActivity() {
            return compareTo(SWAP) <= 0;
        }

        /** The kinds that read diagnoses are better than a guess from the start. */
        double promise() {
            return compareTo(COMPOSE) >= 0 ? 2 : 1;
        }
    }

    private record Success(int activity, Policy donor) {}

    private final SearchContext context;
    private final PolicySpace space;
    private final RandomStream random;
    private final Shapes shapes;
    private final InitialPolicies seeds;
    private final RandomEdits edits;
    private final RuleRecombination recombination;
    private final List<Success> successes = new ArrayList<>();

    Variations(SearchContext context, double[] stakes, List<Integer> upstream, RuleRecombination recombination) {
        this.context = context;
        this.space = context.space();
        this.random = context.random();
        this.shapes = new Shapes(context.profile(), stakes.length);
        this.seeds = new InitialPolicies(context, shapes, stakes, upstream);
        this.edits = new RandomEdits(context.profile(), random);
        this.recombination = recombination;
    }

    Policy seed() {
        return seeds.next();
    }

    void succeeded(int activity, Policy policy) {
        successes.add(new Success(activity, policy));
        if (successes.size() > REMEMBERED_SUCCESSES) {
            successes.remove(0);
        }
    }

    Policy vary(Kind kind, Candidate parent, int activity, ParentSelection selection) {
        Policy policy = parent.policy();
        Rule rule = policy.rule(activity);
        return switch (kind) {
            case NUDGE ->
                space.with(policy, activity, Tuning.nudged(rule, factor(2.5), shapes.hoursOnDuty(activity), random));
            case RESHAPE -> space.with(policy, activity, reshaped(activity, rule));
            case RESIZE -> space.with(policy, activity, resized(activity, rule));
            case FOLLOW -> space.with(policy, activity, following(activity));
            case EDIT -> edits.edit(policy, activity);
            case DROP -> space.with(policy, activity, Rule.NONE);
            case PULL -> space.with(policy, activity, pulled(rule));
            case URGENCY ->
                context.profile().hasUrgentCases()
                        ? space.with(policy, activity, shapes.withUrgency(activity, rule, random))
                        : policy;
            case SWAP -> space.mix(policy, selection.member(random).policy(), each -> each == activity);
            case SCALE -> scaled(policy, factor(3));
            case SHAKE -> shaken(policy, factor(2));
            case MIX ->
                space.mix(
                        policy,
                        selection
                                .neighbour(context.front().placeOf(parent.time()) - 1, random)
                                .policy(),
                        each -> random.chance(0.5));
            case SPREAD -> successes.isEmpty() ? policy : spread(policy, random.oneOf(successes));
            case SEED -> seed();
            case COMPOSE -> recombination.composed(parent, 1);
            case COMPOSE_PARTLY -> recombination.composed(parent, 0.4);
            case GRAFT -> recombination.grafted(parent);
        };
    }

    private Rule reshaped(int activity, Rule rule) {
        double longest = context.profile().longestWait(activity);
        double period = rule.isNone() || random.chance(0.4)
                ? random.logUniform(Shapes.shortestPeriod(context.profile().gap(activity), longest), longest)
                : shapes.period(activity, rule) * factor(3);
        return shapes.rule(random.oneOf(Shapes.Shape.ALL), activity, period);
    }

    private static Rule pulled(Rule rule) {
        if (rule.isNone()) {
            return Rule.of(ConditionGroup.ALWAYS.withResourceFree());
        }
        boolean pulls = rule.groups().stream().anyMatch(ConditionGroup::needsFreeResource);
        // A departure that found no resource free would be missed altogether.
        return Rules.map(
                rule,
                group -> pulls || !group.departures().isEmpty()
                        ? group.without(ConditionKind.RESOURCE_FREE)
                        : group.withResourceFree());
    }

    private Rule resized(int activity, Rule rule) {
        double period = Math.max(context.profile().gap(activity), shapes.period(activity, rule) * factor(4));
        boolean pulls = rule.groups().stream().anyMatch(ConditionGroup::needsFreeResource);
        return shapes.rule(pulls ? Shapes.Shape.CONTROL_LIMIT : Shapes.Shape.SIZE, activity, period);
    }

    private Rule following(int activity) {
        return shapes.rule(
                Shapes.Shape.WAIT,
                activity,
                random.logUniform(60, Math.max(120, context.profile().gap(activity))));
    }

    private Policy scaled(Policy policy, double factor) {
        return space.withEach(policy, each -> Tuning.scaled(policy.rule(each), factor, random));
    }

    private Policy shaken(Policy policy, double factor) {
        return space.withEach(
                policy,
                each -> random.chance(0.3)
                        ? Tuning.scaled(policy.rule(each), random.chance(0.5) ? factor : 1 / factor, random)
                        : policy.rule(each));
    }

    private Policy spread(Policy policy, Success success) {
        return space.mix(policy, success.donor(), each -> each == success.activity());
    }

    private double factor(double largest) {
        double factor = random.logUniform(1.05, largest);
        return random.chance(0.5) ? factor : 1 / factor;
    }
}
