package io.batchfront.api;

import static io.batchfront.api.Fixtures.json;
import static io.batchfront.api.Fixtures.model;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.json.Json;
import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import io.batchfront.model.Warning;
import io.batchfront.model.calendar.Week;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.PolicyWords;
import io.batchfront.policy.Rule;
import io.batchfront.search.Member;
import io.batchfront.search.Progress;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Premises;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Demand;
import io.batchfront.simulation.Estimate;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrontUpdateTest {

    private static final int SUGGESTED = 41;

    private static final Evaluation UNSIMULATED = new Evaluation(List.of(), List.of(), List.of());

    /** Member i batches every activity from i + 2 instances on. */
    private static Member member(int i, int activities) {
        Rule rule = Rule.of(
                ConditionGroup.ALWAYS.withMinSize(i + 2), ConditionGroup.ALWAYS.withSinceFirst(Duration.ofMinutes(45)));
        return new Member(
                new Policy(Collections.nCopies(activities, rule)),
                new Estimate(100.0 + i, 1.5),
                new Estimate(500.0 - i, 0.25),
                Map.of(Kpi.COST, 500.0 - i, Kpi.CASE_CYCLE_TIME, 100.0 + i),
                List.of(new Member.RuleEffect(0, 30, -2)),
                i == SUGGESTED,
                List.of(),
                UNSIMULATED);
    }

    private static FrontUpdate update(LoadedModel loaded, int members, List<String> warnings) {
        int activities = loaded.options().size();
        Progress progress = new Progress(
                Progress.Phase.CONFIRMING,
                700,
                new Member(
                        Policy.none(activities),
                        new Estimate(90, null),
                        new Estimate(600, null),
                        Map.of(),
                        List.of(),
                        false,
                        List.of(),
                        UNSIMULATED),
                IntStream.range(0, members).mapToObj(i -> member(i, activities)).toList(),
                List.of(),
                0.61,
                List.of(new Progress.Milestone(700, 0.61)),
                List.of(new Warning.Kind("search").of("from the search")));
        return FrontUpdate.of(
                "lab-7",
                12,
                FrontUpdate.Status.RUNNING,
                Optimizations.resolve(loaded, Settings.DEFAULT),
                progress,
                new Premises(
                        warnings.stream()
                                .map(text -> new Warning.Kind(text).of(text))
                                .toList(),
                        List.of(),
                        null,
                        null,
                        new Demand(Collections.nCopies(Week.SLOTS, 1.0))));
    }

    private static LoadedModel labelled(int activities, int labelLength) {
        return model(
                1,
                IntStream.range(0, activities)
                        .mapToObj(i -> i + "検".repeat(labelLength))
                        .toArray(String[]::new));
    }

    @Test
    void hasThePublishedNames() {
        JsonNode json = json(Json.write(update(model(1, "Test sample"), 1, List.of("from the model"))));

        assertThat(json).isEqualTo(json("""
                {requestId: 'lab-7', sequence: 12, status: 'running', phase: 'confirming', evaluated: 700, budget: 10000,
                 objectives: {time: 'caseCycleTime', cost: 'cost'},
                 baseline: {id: '44136fa3', time: 90.0, cost: 600.0, timeCi95: null, costCi95: null, policy: {},
                            description: '%s', suggested: false, kpis: {}, rules: [], requirements: [], steps: []},
                 front: [{id: '%s', time: 100.0, cost: 500.0, timeCi95: 1.5, costCi95: 0.25,
                          policy: {'Test sample': [{minSize: 2}, {sinceFirst: 'PT45M'}]},
                          description: 'Test sample: start when 2 are waiting, or the oldest has waited 45 min',
                          suggested: false, kpis: {caseCycleTime: 100.0, cost: 500.0},
                          rules: [{activity: 'Test sample', activityId: 't0', timeEffect: 30.0, costEffect: -2.0,
                                   description: 'start when 2 are waiting, or the oldest has waited 45 min',
                                   batchSize: null, batchesPerDay: null}],
                          requirements: [], steps: []}],
                 hypervolume: 0.61, history: [{evaluated: 700, hypervolume: 0.61}],
                 warnings: ['from the model', 'from the search'], error: null,
                 alternatives: [], requirements: [], assumptions: [], fit: null, currency: null, casesPerMonth: 730.5}
                """.formatted(
                        PolicyWords.policy(Policy.none(0), List.of(), List.of()),
                        json.at("/front/0/id").asText())));
    }

    @Test
    void readsBackAsItWasWritten() {
        FrontUpdate running = update(model(1, "A", "B"), 50, List.of());

        for (FrontUpdate update : List.of(
                running,
                running.cancelled(13),
                running.failed(13, "internal-error", "why"),
                FrontUpdate.waiting("a", 1, 10),
                FrontUpdate.rejected("a", 1, new InputException("search.budget", "expected more")))) {
            assertThat(Json.read(Json.bytes(update), FrontUpdate.class)).isEqualTo(update);
        }
    }

    @Test
    void aMembersPolicyCanBePastedIntoSettings() {
        LoadedModel twins = model(1, "Check", "Check", "</script>\"");
        FrontUpdate update = update(twins, 100, List.of());

        assertThat(Optimizations.baseline(
                        twins, Settings.DEFAULT.withPolicy(update.front().get(3).policy())))
                .isEqualTo(member(3, 3).policy());
        assertThat(update.front()).extracting(FrontMember::id).hasSize(100).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"3, 20000, 100", "400, 10, 30"})
    void aLargeFrontFitsAMessageAndKeepsItsEndsAndItsKnee(int activities, int labelLength, int atLeast) {
        LoadedModel loaded = labelled(activities, labelLength);
        FrontUpdate update = update(loaded, 100, List.of());

        assertThat(Json.bytes(update)).hasSizeLessThan(FrontUpdate.MAX_BYTES);
        assertThat(update.front())
                .hasSizeGreaterThanOrEqualTo(atLeast)
                .extracting(FrontMember::time)
                .contains(100.0, 199.0)
                .isSorted();
        assertThat(Optimizations.baseline(
                        loaded,
                        Settings.DEFAULT.withPolicy(
                                update.suggested().orElseThrow().policy())))
                .isEqualTo(member(SUGGESTED, activities).policy());
        assertThat(update.warnings()).last().asString().contains("To fit one message");
    }

    @Test
    void policiesThatNoMessageCanHoldAreLeftOutOpenly() {
        FrontUpdate update = update(labelled(10_000, 1), 2, List.of());

        assertThat(update.front()).hasSize(2).allMatch(member -> member.policy().isNull());
        assertThat(update.warnings()).last().asString().contains("only their figures");
    }

    @Test
    void warningsAndErrorsOfAnySizeFitAMessage() {
        List<String> texts =
                IntStream.range(0, 300).mapToObj(i -> i + "\u0001".repeat(5000)).toList();
        InputException refusal = new InputException(
                texts.stream().map(text -> new InputError(text, text)).toList());

        assertThat(Json.bytes(update(labelled(100, 10), 100, texts).failed(13, "internal-error", refusal.getMessage())))
                .hasSizeLessThan(FrontUpdate.MAX_BYTES);
        assertThat(Json.bytes(FrontUpdate.rejected("a", 1, refusal))).hasSizeLessThan(FrontUpdate.MAX_BYTES);
    }
}
