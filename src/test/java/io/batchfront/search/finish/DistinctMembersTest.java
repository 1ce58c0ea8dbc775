package io.batchfront.search.finish;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.Objectives;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.Rules;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Kpis;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DistinctMembersTest {
    private static final Objectives OBJECTIVES = new Objectives(Kpi.CASE_CYCLE_TIME, Kpi.COST);
    private static final Rule PLAIN = Rule.of(Rules.size(4));
    private static final Rule ORNATE = Rule.of(Rules.size(4), Rules.sinceFirst(Duration.ofHours(3)));

    private final Candidate fast = member(Rule.NONE, 100, 50);

    @Test
    void ofTwoWithinEachOthersIntervalsTheSimplerStays() {
        Candidate plain = member(PLAIN, 200, 30);

        assertThat(distinct(fast, plain, member(ORNATE, 199, 30.1))).containsExactly(fast, plain);
        assertThat(distinct(fast, plain, member(ORNATE, 201, 29.9))).containsExactly(fast, plain);
    }

    @Test
    void todaysPolicyIsTheSimplestOfAll() {
        Candidate today = member(ORNATE, 199, 30.1);

        assertThat(DistinctMembers.of(
                        List.of(fast, today, member(PLAIN, 200, 30)), OBJECTIVES, today.policy(), member -> false))
                .containsExactly(fast, today);
    }

    @Test
    void aMemberThatTakesTwiceAsLongToSaveACentGoes() {
        Candidate plain = member(PLAIN, 200, 30);
        Candidate worthIt = member(Rule.of(Rules.size(9)), 400, 25);

        assertThat(distinct(fast, plain, member(Rule.of(Rules.size(9)), 400, 29.99)))
                .containsExactly(fast, plain);
        assertThat(distinct(fast, plain, worthIt)).containsExactly(fast, plain, worthIt);
    }

    @Test
    void numbersAreRoundedAsPeopleWriteThem() {
        assertThat(RoundNumbers.of(Rule.of(
                        Rules.size(23),
                        Rules.sinceFirst(Duration.ofMinutes(165)),
                        Rules.sinceLast(Duration.ofMinutes(14)))))
                .isEqualTo(Rule.of(
                        Rules.size(25),
                        Rules.sinceFirst(Duration.ofHours(3)),
                        Rules.sinceLast(Duration.ofMinutes(15))));
        assertThat(RoundNumbers.of(Rule.of(Rules.size(7), Rules.sinceFirst(Duration.ofHours(78)))))
                .isEqualTo(Rule.of(Rules.size(7), Rules.sinceFirst(Duration.ofDays(3))));
    }

    private static List<Candidate> distinct(Candidate... members) {
        return DistinctMembers.of(List.of(members), OBJECTIVES, Policy.none(1), member -> false);
    }

    /** Its replications lie up to 2% around the means, alike for all members. */
    private static Candidate member(Rule rule, double time, double cost) {
        List<Kpis> replications = Stream.of(0.98, 0.99, 1.0, 1.01, 1.02)
                .map(luck -> Kpis.of(kpi -> luck * (kpi == Kpi.COST ? cost : time), 0, 0))
                .toList();
        return new Candidate(
                new Policy(List.of(rule)), time, cost, true, new Evaluation(replications, List.of(), List.of()));
    }
}
