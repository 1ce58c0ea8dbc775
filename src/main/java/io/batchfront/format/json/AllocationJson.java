package io.batchfront.format.json;

import io.batchfront.simulation.Allocation;
import java.util.List;
import java.util.Optional;

/** The allocation, as settings and parameters name it. */
public final class AllocationJson {
    private AllocationJson() {}

    public static Optional<Allocation> read(JsonField field) {
        return field.choice(List.of(Allocation.values()), AllocationJson::key);
    }

    public static String key(Allocation allocation) {
        return switch (allocation) {
            case LONGEST_IDLE -> "longestIdle";
            case EARLIEST_START -> "earliestStart";
        };
    }
}
