package io.batchfront.simulation.attribute;

/** Numbers the combinations of some attributes' values. An unset attribute is a value of its own. */
public final class Grouping {
    private final int groups;
    private final ValueIndex[] attributes;
    private final int[] valueCounts;

    Grouping(int groups, ValueIndex[] attributes, int[] valueCounts) {
        this.groups = groups;
        this.attributes = attributes;
        this.valueCounts = valueCounts;
    }

    public int groups() {
        return groups;
    }

    public int groupOf(Scope scope) {
        int group = 0;
        for (int i = 0; i < attributes.length; i++) {
            group = group * valueCounts[i] + Math.min(attributes[i].placeIn(scope), valueCounts[i] - 1);
        }
        return group;
    }
}
