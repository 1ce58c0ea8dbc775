package io.batchfront.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.policy.CanonicalRules;
import io.batchfront.policy.Condition;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.compare.Contender;
import io.batchfront.search.space.PolicySpace;
import io.batchfront.search.space.Rules;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

class ConstraintsPropertyTest {

    /** Covers simplification and confirmation too, whose trials are all seen here. */
    @Property(tries = 90, seed = "1", shrinking = ShrinkingMode.OFF)
    void noProposedPolicyBreaksTheConstraints(@ForAll("contenders") Contender contender, @ForAll long randomKey) {
        Random random = new Random(randomKey);
        Policy baseline = new Policy(List.of(rule(random), rule(random)));
        Optimization problem = Problems.with(
                Problems.twoTasks(30, 1, contender.applyTo(SearchSettings.DEFAULT)),
                baseline,
                constraints(random),
                constraints(random));
        Simulator simulator = Simulator.compile(problem.scenario());

        Problems.Trace trace = Problems.trace(problem);

        for (Trial trial : trace.trials()) {
            for (int activity = 0; activity < 2; activity++) {
                Rule rule = trial.policy().rule(activity);
                // The ending also measures a member without one rule, and the steps to it from today's rules.
                boolean measuring =
                        trial.firstReplication() > 0 && (rule.isNone() || rule.equals(baseline.rule(activity)));
                if (!measuring && !trial.policy().equals(baseline)) {
                    assertAllowed(rule, problem.constraints().get(activity), baseline.rule(activity));
                }
            }
        }
        PolicySpace space = new PolicySpace(
                baseline, problem.constraints(), problem.scenario().batching());
        for (Member member : trace.last().front()) {
            assertThat(space.contains(member.policy()))
                    .as("%s", member.policy())
                    .isTrue();
            simulator.log(member.policy(), 0, instance -> {
                Constraints limits =
                        problem.constraints().get(instance.activity().index());
                if (limits.batchable() && limits.maxWait() != null) {
                    assertThat(Duration.between(instance.enabled(), instance.released()))
                            .isLessThanOrEqualTo(limits.maxWait());
                }
            });
        }
    }

    @Provide
    Arbitrary<Contender> contenders() {
        return Arbitraries.of(Contender.all(50));
    }

    private static void assertAllowed(Rule rule, Constraints limits, Rule baseline) {
        if (!limits.batchable()) {
            assertThat(rule).isEqualTo(baseline);
            return;
        }
        assertThat(rule).isEqualTo(CanonicalRules.of(rule));
        for (ConditionGroup group : rule.groups()) {
            assertThat(group.minSize()).isLessThanOrEqualTo(8);
            if (group.isScheduled()) {
                int hours = group.get(ConditionKind.AT) instanceof Condition.At at ? at.hours() : group.hours();
                assertThat(hours & ~limits.allowedHours()).isZero();
                assertThat(group.days() & ~limits.allowedDays()).isZero();
            }
        }
        if (limits.maxWait() != null && !rule.isNone()) {
            assertThat(rule.groups())
                    .anyMatch(group -> group.equals(Rules.sinceFirst(group.sinceFirst()))
                            && group.sinceFirst().compareTo(limits.maxWait()) <= 0);
        }
    }

    private static Constraints constraints(Random random) {
        return new Constraints(
                random.nextInt(5) > 0,
                random.nextBoolean() ? Duration.ofSeconds(random.nextInt(10_000)) : null,
                mask(random, ConditionGroup.ANY_HOUR),
                mask(random, ConditionGroup.ANY_DAY));
    }

    private static Rule rule(Random random) {
        return new Rule(Stream.generate(() -> new ConditionGroup(
                        1 + random.nextInt(10),
                        Duration.ofSeconds((long) random.nextInt(2) * random.nextInt(9000)),
                        Duration.ofSeconds((long) random.nextInt(2) * random.nextInt(900)),
                        mask(random, ConditionGroup.ANY_HOUR),
                        mask(random, ConditionGroup.ANY_DAY)))
                .limit(random.nextInt(3))
                .toList());
    }

    private static int mask(Random random, int all) {
        return random.nextBoolean() ? all : 1 + random.nextInt(all);
    }
}
