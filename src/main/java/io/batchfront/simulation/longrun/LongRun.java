package io.batchfront.simulation.longrun;

import io.batchfront.model.calendar.Week;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.Overload;
import io.batchfront.simulation.engine.ArrivalStream;
import io.batchfront.simulation.engine.CompiledModel;
import io.batchfront.simulation.engine.Instance;
import io.batchfront.simulation.engine.KpiAccumulator;
import io.batchfront.simulation.pool.Pools;
import io.batchfront.simulation.resource.ResourcePicker;
import org.jspecify.annotations.Nullable;

/**
 * Steers one attempt at a long run: a warm-up, the measured cases, and more behind them until those have ended. The
 * warm-up has a stream of its own and ends at a fixed time, so the measured cases have common random numbers whatever
 * its length. An attempt whose warm-up proves too short for the process's memory says which to try next.
 */
public final class LongRun {
    /** In fewer cases, a busy process may show no long spell by chance. */
    private static final int FEWEST_OBSERVED = 1000;

    private static final int FIRST_CHECK = 250;

    /** A warm-up is long enough at this multiple of the memory. */
    private static final double MARGIN = 1.5;

    private enum Stage {
        WARMING_UP,
        MEASURING,
        FOLLOWING
    }

    private final LongRunPlan plan;
    private final CompiledModel model;
    private final ArrivalStream arrivals;
    private final Pools pools;
    private final Congestion congestion;
    private final WarmUp warmUpArrivals;

    private Stage stage = Stage.WARMING_UP;
    private long replicationKey;
    private boolean wholeWeeks;
    private int warmUp;
    private long beginning;
    private int firstMeasured;
    private int firstFollowing;
    private int measuredUnderWay;
    private long windowEnd;

    /** Sums over ended cases of the number that arrived during each, and of its square. */
    private double stays;

    private double squaredStays;

    private int nextCheck;
    private int groups;
    private boolean checkedAtLimit;

    private boolean over;
    private int nextWarmUp;
    private @Nullable Overload overload;

    public LongRun(LongRunPlan plan, CompiledModel model, ArrivalStream arrivals, ResourcePicker picker, Pools pools) {
        this.plan = plan;
        this.model = model;
        this.arrivals = arrivals;
        this.pools = pools;
        warmUpArrivals =
                new WarmUp(plan, arrivals, model.scenario().model().arrivals().isWeekly());
        congestion = new Congestion(model, picker, plan.demand().casesPerWeek() / Week.LENGTH);
    }

    /** Sets the arrivals going, and returns the time at which the run begins. */
    public long begin(Policy policy, long key, int warmUpCases) {
        replicationKey = key;
        wholeWeeks = plan.needsWholeWeeks(policy);
        warmUp = warmUpCases;
        beginning = warmUpArrivals.begin(key, warmUp);
        congestion.reset(beginning);
        stage = Stage.WARMING_UP;
        measuredUnderWay = 0;
        stays = 0;
        squaredStays = 0;
        nextCheck = FIRST_CHECK;
        groups = 0;
        checkedAtLimit = false;
        over = false;
        nextWarmUp = 0;
        overload = null;
        advanceStage();
        return beginning;
    }

    /** Whether the case that arrives next is measured. */
    public boolean isMeasuring() {
        return stage == Stage.MEASURING;
    }

    /** The number of the first measured case. */
    public int firstMeasured() {
        return firstMeasured;
    }

    public int measuredCases() {
        return firstFollowing - firstMeasured;
    }

    public long windowBeginning() {
        return plan.anchor();
    }

    public long windowEnd() {
        return windowEnd;
    }

    /** Whether nothing more needs to be simulated. */
    public boolean isOver() {
        return over;
    }

    /** 0 if this attempt's warm-up was long enough. */
    public int nextWarmUp() {
        return nextWarmUp;
    }

    public @Nullable Overload overload() {
        return overload;
    }

    public void enabled(int activity) {
        congestion.enabled(activity);
    }

    /** @param queued whether it had to wait for its resource */
    public void booked(int activity, int size, long work, int resource, boolean queued, long now) {
        congestion.booked(activity, size, work, resource, queued, now, arrivals.number());
    }

    /** A pool has had a full batch left after every release for this long. */
    public void leftBehind(int activity, long spell) {
        congestion.leftBehind(activity, spell, arrivals.number());
    }

    public void caseEnded(int number, boolean measured) {
        double stay = arrivals.number() - number;
        stays += stay;
        squaredStays += stay * stay;
        measuredUnderWay -= measured ? 1 : 0;
    }

    /** A case has arrived, and the next has been drawn. */
    public void caseArrived(long now) {
        measuredUnderWay += isMeasuring() ? 1 : 0;
        if (arrivals.time() > now) {
            groups++;
            advanceStage();
            if (arrivals.number() >= nextCheck && (!wholeWeeks || arrivals.time() / Week.LENGTH > now / Week.LENGTH)) {
                overload = congestion.check(now, groups, arrivals.number() >= plan.limit());
                checkedAtLimit = arrivals.number() >= plan.limit();
                nextCheck = 2 * arrivals.number();
                groups = 0;
            }
            decide(now);
        }
    }

    private void advanceStage() {
        if (stage == Stage.WARMING_UP && warmUpArrivals.hasEnded()) {
            stage = Stage.MEASURING;
            firstMeasured = arrivals.number();
            windowEnd = plan.anchor();
            arrivals.switchTo(replicationKey, plan.anchor());
        }
        if (stage == Stage.MEASURING && arrivals.time() >= windowEnd) {
            if (arrivals.number() - firstMeasured < model.settings().cases()) {
                long weeks = (arrivals.time() - plan.anchor()) / Week.LENGTH + 1;
                windowEnd = wholeWeeks ? plan.anchor() + weeks * Week.LENGTH : windowEnd;
            } else {
                stage = Stage.FOLLOWING;
                firstFollowing = arrivals.number();
                windowEnd = wholeWeeks ? windowEnd : arrivals.time();
            }
        }
    }

    private void decide(long now) {
        double memory = Math.max(congestion.memory(), KpiAccumulator.ratio(squaredStays, stays));
        if (overload != null) {
            over = true;
        } else if (MARGIN * memory > warmUp && warmUp < plan.limit()) {
            // A spell that still goes on is followed until it ends, or shows an overload.
            over = arrivals.number() > 1.3 * memory || checkedAtLimit;
            nextWarmUp = 2 * warmUp;
            while (nextWarmUp < Math.min(plan.limit(), 2 * memory)) {
                nextWarmUp *= 2;
            }
        } else if (stage == Stage.FOLLOWING && measuredUnderWay == 0) {
            over = arrivals.number() >= Math.min(FEWEST_OBSERVED, plan.limit());
            nextWarmUp = 0;
        } else if (stage == Stage.FOLLOWING && arrivals.number() - firstFollowing >= plan.limit()) {
            stopFollowing(now);
        }
        if (over) {
            arrivals.stop();
        }
    }

    /** Measured cases are still under way: held by a rule for good, or else in long delays, which then run out. */
    private void stopFollowing(long now) {
        int holding = pools.holdingSince(beginning + (now - beginning) / 2);
        if (holding != Instance.NONE) {
            overload = congestion.held(holding);
            over = true;
        }
        nextWarmUp = 0;
        arrivals.stop();
    }
}
