package io.batchfront.simulation.attribute;

/** A compiled case filter. */
public final class CaseMatcher {
    private final ValueIndex[] attributes;

    CaseMatcher(ValueIndex[] attributes) {
        this.attributes = attributes;
    }

    public boolean matches(Scope scope) {
        for (ValueIndex attribute : attributes) {
            if (!attribute.isListed(scope)) {
                return false;
            }
        }
        return true;
    }
}
