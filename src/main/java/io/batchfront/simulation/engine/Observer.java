package io.batchfront.simulation.engine;

import io.batchfront.simulation.attribute.Scope;
import io.batchfront.simulation.flow.Tokens;

/** Watches a run for more than its KPIs. It must keep none of the objects that it is shown. */
public interface Observer {

    void booked(Batch batch);

    /** The scope is that of the instance's case. */
    default void enabled(Instance instance, Scope scope) {}

    default void lastCaseArrived(long time) {}

    default void caseEnded(Tokens tokens) {}

    default void runEnded(long time) {}

    default Observer and(Observer other) {
        return new Both(this, other);
    }

    record Both(Observer first, Observer second) implements Observer {
        @Override
        public void booked(Batch batch) {
            first.booked(batch);
            second.booked(batch);
        }

        @Override
        public void enabled(Instance instance, Scope scope) {
            first.enabled(instance, scope);
            second.enabled(instance, scope);
        }

        @Override
        public void lastCaseArrived(long time) {
            first.lastCaseArrived(time);
            second.lastCaseArrived(time);
        }

        @Override
        public void caseEnded(Tokens tokens) {
            first.caseEnded(tokens);
            second.caseEnded(tokens);
        }

        @Override
        public void runEnded(long time) {
            first.runEnded(time);
            second.runEnded(time);
        }
    }
}
