package io.batchfront.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.search.compare.Contender;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Processes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LongRunSearchTest {
    /** One oven, and a case every ten minutes. */
    private static Optimization oven(double runSeconds, int maxSize, SimulationSettings size, SearchSettings search) {
        SimulationModel model = Processes.process()
                .arrivals(Processes.exponential(600))
                .resource(new Resource("oven", "Oven", "Oven", 0, WeeklyCalendar.ALWAYS))
                .task("Bake", Processes.fixed(runSeconds), "oven")
                .path("start", "Bake", "end")
                .build();
        return new Optimization(
                Scenario.of(model, BatchOptions.DEFAULT.withMaxSize(maxSize).withFixedCost(10), size),
                Policy.none(1),
                List.of(Constraints.NONE),
                new Objectives(Kpi.CASE_CYCLE_TIME, Kpi.COST),
                search);
    }

    private static final SimulationSettings LONG_RUN =
            SimulationSettings.DEFAULT.withSize(200, 2).withLongRun(true);

    @ParameterizedTest
    @MethodSource("io.batchfront.search.SearchTest#contenders")
    void everyStrategyClimbsOutOfAnOverload(Contender contender) {
        List<Member> shown = new ArrayList<>();
        Optimization problem = oven(
                2100,
                12,
                LONG_RUN,
                new Contender(contender.strategy(), contender.guided(), 40).applyTo(SearchSettings.DEFAULT));

        Progress last = Problems.trace(
                        problem, search -> shown.addAll(search.progress().front()))
                .last();

        assertThat(last.baseline().evaluation().overload()).isPresent();
        assertThat(last.front()).isNotEmpty().allMatch(member -> member.kpis().get(Kpi.MEAN_BATCH_SIZE) > 3.4);
        assertThat(shown).noneMatch(member -> member.evaluation().overload().isPresent());
    }

    @Test
    void anOverloadThatNoRuleMendsLeavesAnEmptyFrontAndItsCause() {
        Progress last =
                Problems.trace(oven(3600, 2, LONG_RUN, SearchSettings.DEFAULT)).last();

        assertThat(last.front()).isEmpty();
        assertThat(last.evaluated()).isLessThan(1500);
        assertThat(last.warnings().get(0).text())
                .startsWith("No policy that was found lets the process keep up")
                .containsPattern("'Bake' has a load of [23]\\d\\d%");
    }

    @Test
    void aColdRunThatMisleadsIsToldWithTheLongRunsFigure() {
        // At a load of 90%, M/D/1 takes 49.5 min, and its first 30 cases about half of that.
        Progress last = Problems.trace(oven(
                        540, 1, SimulationSettings.DEFAULT.withSize(30, 50), Problems.settings(StrategyKind.AUTO, 1)))
                .last();

        assertThat(differences(last))
                .singleElement()
                .asString()
                .containsPattern(
                        "^Today's policy does otherwise in the long run: its caseCycleTime is (4[3-9]|5[0-6]) min.* and not [12]\\d min");
    }

    @Test
    void aColdRunThatHidesAnOverloadIsTold() {
        Progress last = Problems.trace(oven(
                        900, 1, SimulationSettings.DEFAULT.withSize(100, 2), Problems.settings(StrategyKind.AUTO, 1)))
                .last();

        assertThat(differences(last))
                .singleElement()
                .asString()
                .startsWith("Today's policy is overloaded: 'Bake' has a load of 1");
    }

    @Test
    void aColdRunThatHoldsNeedsNoWord() {
        Problems.Trace trace = Problems.trace(
                oven(60, 4, SimulationSettings.DEFAULT.withSize(400, 2), Problems.settings(StrategyKind.AUTO, 20)));

        assertThat(trace.trials().stream()
                        .filter(Trial::longRun)
                        .map(Trial::policy)
                        .distinct())
                .containsExactly(
                        Policy.none(1), Problems.suggested(trace.last()).policy());
        assertThat(differences(trace.last())).isEmpty();
    }

    private static List<String> differences(Progress last) {
        return Warning.texts(last.warnings().stream()
                .filter(warning -> warning.kind().key().equals("long-run-differs"))
                .toList());
    }
}
