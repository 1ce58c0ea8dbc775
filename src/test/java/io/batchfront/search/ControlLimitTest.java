package io.batchfront.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.model.Resource;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.front.Point;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Processes;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * One oven with Poisson arrivals, whose run lasts as long as the longest of its members' exponential draws. The figures of
 * each control limit come from the Markov chain of the queue's length at the ends of runs, and not from a simulation.
 */
class ControlLimitTest {
    private static final double GAP = 600;
    private static final double WORK = 900;
    private static final int CAPACITY = 12;
    private static final double RUN_COST = 100;
    private static final int LONGEST_QUEUE = 120;

    private static final Scenario OVEN = Scenario.of(
            Processes.process()
                    .arrivals(Processes.exponential(GAP))
                    .resource(new Resource("oven", "Oven", "Oven", 0, WeeklyCalendar.ALWAYS))
                    .task("Bake", Processes.exponential(WORK), "oven")
                    .path("start", "Bake", "end")
                    .build(),
            BatchOptions.DEFAULT.withMaxSize(CAPACITY).withFixedCost(RUN_COST),
            SimulationSettings.DEFAULT);
    private static final Simulator LONG = Simulator.compile(
            OVEN.withSettings(OVEN.settings().withSize(400_000, 1).withSeed(99)));

    @Test
    void theSimulatorAgreesWithTheory() {
        for (int limit : List.of(1, 4, CAPACITY)) {
            Point simulated = measured(new Policy(
                    List.of(Rule.of(ConditionGroup.ALWAYS.withMinSize(limit).withResourceFree()))));
            assertThat(simulated.time()).isCloseTo(theory(limit).time(), withinPercentage(1));
            assertThat(simulated.cost()).isCloseTo(theory(limit).cost(), withinPercentage(1));
        }
    }

    @Test
    void autoComesWithinTwoPercentOfEveryControlLimitAtItsCost() {
        Optimization problem = new Optimization(
                OVEN,
                Policy.none(1),
                List.of(Constraints.NONE),
                new Objectives(Kpi.CASE_CYCLE_TIME, Kpi.COST),
                SearchSettings.DEFAULT);
        Progress last = InProcessSearch.run(problem, Simulator.compile(OVEN), 2, () -> 0, () -> false, progress -> {});
        List<Point> front =
                last.front().stream().map(member -> measured(member.policy())).toList();

        for (int limit = 1; limit <= CAPACITY; limit++) {
            Point best = theory(limit);
            // A fresh run gives the very same rule a cost that differs by some tenths of a per cent.
            double time = front.stream()
                    .filter(member -> member.cost() <= 1.005 * best.cost())
                    .mapToDouble(Point::time)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            assertThat(time).as("limit %d on %s", limit, front).isLessThan(1.02 * best.time());
        }
    }

    private static Point measured(Policy policy) {
        Evaluation run = LONG.evaluate(new Trial(policy, 0, 1, Trial.Detail.KPIS));
        return new Point(run.mean(Kpi.CASE_CYCLE_TIME), run.mean(Kpi.COST));
    }

    /** By Little's law, over the mean cycle from the end of one run to the end of the next. */
    private static Point theory(int limit) {
        double[] left = stationary(limit);
        double length = 0;
        double area = 0;
        for (int queue = 0; queue < LONGEST_QUEUE; queue++) {
            int present = Math.max(queue, limit);
            double mean = 0;
            double variance = 0;
            for (int running = 1; running <= Math.min(present, CAPACITY); running++) {
                mean += WORK / running;
                variance += WORK * WORK / running / running;
            }
            length += left[queue] * ((present - queue) * GAP + mean);
            area += left[queue]
                    * (IntStream.range(queue, present).sum() * GAP
                            + present * mean
                            + (variance + mean * mean) / 2 / GAP);
        }
        return new Point(area / length * GAP, RUN_COST * GAP / length);
    }

    private static double[] stationary(int limit) {
        double[][] arrivals = IntStream.rangeClosed(0, CAPACITY)
                .mapToObj(ControlLimitTest::arrivalsDuring)
                .toArray(double[][]::new);
        double[] left = arrivals[0];
        for (int step = 0; step < 200; step++) {
            double[] next = new double[LONGEST_QUEUE];
            for (int queue = 0; queue < LONGEST_QUEUE; queue++) {
                int size = Math.min(Math.max(queue, limit), CAPACITY);
                int rest = Math.max(queue, limit) - size;
                for (int more = 0; rest + more < LONGEST_QUEUE; more++) {
                    next[rest + more] += left[queue] * arrivals[size][more];
                }
            }
            left = next;
        }
        return left;
    }

    /** The longest of n draws is a sum of exponential phases, and each phase sees a geometric number of arrivals. */
    private static double[] arrivalsDuring(int size) {
        double[] count = new double[LONGEST_QUEUE];
        count[0] = 1;
        for (int running = 1; running <= size; running++) {
            double another = (1 / GAP) / (1 / GAP + running / WORK);
            for (int n = 0; n < LONGEST_QUEUE; n++) {
                count[n] = (1 - another) * count[n] + (n == 0 ? 0 : another * count[n - 1]);
            }
        }
        return count;
    }
}
