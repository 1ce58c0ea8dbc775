package io.batchfront.simulation.attribute;

/** A compiled source of an attribute's value. */
@FunctionalInterface
interface Formula {

    /** The value, as one of {@link Codes}. */
    long evaluate(Scope scope, long randomKey);
}
