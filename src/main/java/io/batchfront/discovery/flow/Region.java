package io.batchfront.discovery.flow;

import io.batchfront.discovery.log.LoggedInstance;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A state machine with one way in and one way out: the whole process, or a branch of a parallel block. One token moves
 * through it, which is why a model made of regions is sound.
 *
 * @param activities all that it contains, those of its blocks too
 */
record Region(int entry, int exit, BitSet activities, List<Block> blocks) {
    /** Branches that run side by side. To its region, it is one point. */
    record Block(int point, BitSet activities, List<Region> branches) {}

    @Nullable
    Block blockOf(int activity) {
        for (Block block : blocks) {
            if (block.activities().get(activity)) {
                return block;
            }
        }
        return null;
    }

    /** This region and all within it. */
    Stream<Region> nested() {
        return Stream.concat(
                Stream.of(this),
                blocks.stream().flatMap(block -> block.branches().stream()).flatMap(Region::nested));
    }

    static List<LoggedInstance> only(BitSet activities, List<LoggedInstance> instances) {
        return instances.stream()
                .filter(instance -> activities.get(instance.activity()))
                .toList();
    }
}
