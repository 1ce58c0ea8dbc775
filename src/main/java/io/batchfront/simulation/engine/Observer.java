package io.batchfront.simulation.engine;

import io.batchfront.simulation.attribute.Scope;
import io.batchfront.simulation.flow.Tokens;

/** Watches a run for more than its KPIs, and is shown measured cases only. It must keep none of the objects that it is shown. */
public interface Observer {

    void booked(Batch batch);

    /** The exception: a batch none of whose members is measured. */
    default void bookedUnmeasured(Batch batch) {}

    /** For a case that had work. */
    default void caseTook(long cycleMillis) {}

    /** The scope is that of the instance's case. */
    default void enabled(Instance instance, Scope scope) {}

    default void lastCaseArrived(long time) {}

    default void caseEnded(Tokens tokens) {}

    /** The figures are those of this stretch of time. */
    default void runEnded(long from, long to) {}

    default void delayed(long millis) {}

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
        public void bookedUnmeasured(Batch batch) {
            first.bookedUnmeasured(batch);
            second.bookedUnmeasured(batch);
        }

        @Override
        public void caseTook(long cycleMillis) {
            first.caseTook(cycleMillis);
            second.caseTook(cycleMillis);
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
        public void runEnded(long from, long to) {
            first.runEnded(from, to);
            second.runEnded(from, to);
        }

        @Override
        public void delayed(long millis) {
            first.delayed(millis);
            second.delayed(millis);
        }
    }
}
