package io.batchfront.search.strategy.ppo;

import io.batchfront.search.space.Candidate;
import io.batchfront.search.strategy.SearchContext;
import io.batchfront.simulation.ActivityDiagnosis;

/** Describes a simulation to the networks, in numbers of about unit size whatever the model's own units. */
final class States {
    private static final int PER_ACTIVITY = 6;
    private static final int PLACE = 4;

    private States() {}

    static int size(SearchContext context) {
        return PER_ACTIVITY * context.space().batchable().size() + PLACE;
    }

    static double[] of(SearchContext context, Candidate candidate) {
        double[] state = new double[size(context)];
        int index = 0;
        for (int activity : context.space().batchable()) {
            ActivityDiagnosis now = candidate.diagnosis(activity);
            ActivityDiagnosis before = context.profile().baseline(activity);
            double usualTime = before.waitingTime() + before.idleTime() + before.memberDuration();
            state[index++] = against(now.waitingTime(), usualTime);
            state[index++] = against(now.batchWaitingTime(), now.waitingTime() - now.batchWaitingTime());
            state[index++] = against(now.idleTime(), usualTime);
            state[index++] = before.cost() > 0
                    ? against(now.cost(), before.cost())
                    : against(now.processingTime(), before.processingTime());
            state[index++] =
                    against(now.meanBatchSize(), Math.sqrt(context.profile().largestSize(activity)));
            state[index++] = 2 * Math.min(1, now.utilisation()) - 1;
        }
        state[index++] = against(candidate.time(), context.scale().time());
        state[index++] = against(candidate.cost(), context.scale().cost());
        state[index++] = Math.min(1, context.distance(candidate));
        state[index] = 2.0
                        * context.front().placeOf(candidate.time())
                        / context.front().members().size()
                - 1;
        return state;
    }

    /** From -1 to 1, and 0 where the two are equal. */
    private static double against(double value, double usual) {
        return value + usual > 0 ? (value - usual) / (value + usual) : 0;
    }
}
