package io.batchfront.simulation.longrun;

import io.batchfront.model.Multitasking;
import io.batchfront.model.Resource;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.Demand;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.engine.Clock;
import io.batchfront.simulation.engine.CompiledModel;
import io.batchfront.simulation.resource.Workforce;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the long runs of one scenario have in common, whatever the policy. Lengths are counted in cases.
 *
 * @param weekly whether anything in the model depends on the time of the week
 * @param anchor when the measured cases begin to arrive: whole weeks after the run's start, with room for any warm-up
 * @param firstWarmUp the warm-up that is tried first
 * @param limit the longest warm-up, and the most cases that arrive behind the measured ones
 */
public record LongRunPlan(Demand demand, boolean weekly, long anchor, int firstWarmUp, int limit) {
    private static final int LEAST_WARM_UP = 200;
    private static final int LEAST_LIMIT = 20_000;
    private static final int MOST_CASES_PER_WEEK = 5_000_000;
    private static final int WEEKS_IN_LIMIT = 8;

    /** The run must fit the clock several times over: warm-up, measured cases and those behind them. */
    private static final double LONGEST_STAGE = WorkCalendar.HORIZON / 20.0;

    /**
     * Empty if the model has no long run.
     *
     * @param delayMillis how long the delays are in which the cases under way at some instant are waiting
     */
    public static Optional<LongRunPlan> of(CompiledModel model, double delayMillis) {
        Demand demand = DemandPilot.of(
                model.arrivals(), model.scenario().model().arrivals().isWeekly());
        boolean weekly = isWeekly(model);
        double perWeek = demand.casesPerWeek();
        double perMilli = perWeek / Week.LENGTH;
        int cases = model.settings().cases();
        if (!demand.isFinite() || (weekly && perWeek > MOST_CASES_PER_WEEK) || cases > LONGEST_STAGE * perMilli) {
            return Optional.empty();
        }
        double limit = Math.min(
                LONGEST_STAGE * perMilli,
                Math.max(Math.max(LEAST_LIMIT, cases), weekly ? WEEKS_IN_LIMIT * perWeek : 0));
        double warmUp = Math.max(
                Math.max(LEAST_WARM_UP, Math.max(cases, weekly ? 2 * perWeek : 0) / 5), 2 * delayMillis * perMilli);
        long weeks = (long) Math.ceil(5 * limit / perWeek) + 1;
        return Optional.of(new LongRunPlan(
                demand,
                weekly,
                model.runStart() + weeks * Week.LENGTH,
                (int) Math.max(1, Math.min(warmUp, limit)),
                (int) limit));
    }

    /** Whether a policy's measured cases must arrive over whole weeks. */
    boolean needsWholeWeeks(Policy policy) {
        boolean scheduled =
                policy.rules().stream().flatMap(rule -> rule.groups().stream()).anyMatch(ConditionGroup::isScheduled);
        return weekly || (scheduled && demand.casesPerWeek() <= MOST_CASES_PER_WEEK);
    }

    /** The latest full hour from which this many cases can be expected before the anchor. */
    long beginningFor(int cases) {
        double perWeek = demand.casesPerWeek();
        long weeks = (long) (cases / perWeek);
        long time = anchor - anchor % Week.HOUR - weeks * Week.LENGTH;
        double expected = weeks * perWeek;
        for (int hours = 0; expected < cases && hours < Week.SLOTS; hours++) {
            time -= Week.HOUR;
            expected += demand.casesBySlot().get(Clock.slotOf(Math.max(0, time)));
        }
        return Math.max(0, time);
    }

    private static boolean isWeekly(CompiledModel model) {
        Workforce workforce = model.workforce();
        return model.scenario().model().arrivals().isWeekly()
                || IntStream.range(0, workforce.activities())
                        .flatMap(activity -> Arrays.stream(workforce.candidates(activity)))
                        .mapToObj(workforce::resource)
                        .anyMatch(LongRunPlan::isWeekly);
    }

    private static boolean isWeekly(Resource resource) {
        Multitasking multitasking = resource.multitasking();
        return !resource.calendar().equals(WeeklyCalendar.ALWAYS)
                || (multitasking != null && multitasking.bySlot().size() > 1);
    }
}
