package io.batchfront.discovery.batching;

import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Rule;

/**
 * How one activity is batched in a log.
 *
 * @param share of its instances that ran in a batch of two or more
 * @param meanSize of those batches
 * @param smallest the size of its smallest batch, and {@code largest} that of its largest
 * @param timeSaved the share of its working time that batching saves; negative if it adds some
 * @param explained whether the rule predicts the batches, and is not merely the likeliest
 */
public record ObservedBatching(
        int activity,
        Rule rule,
        BatchOptions options,
        double share,
        double meanSize,
        int smallest,
        int largest,
        double timeSaved,
        boolean explained) {
    /** With room for a quarter more than its largest batch. */
    public ObservedBatching roomier() {
        return new ObservedBatching(
                activity,
                rule,
                options.withMaxSize(largest + 1 + largest / 4),
                share,
                meanSize,
                smallest,
                largest,
                timeSaved,
                explained);
    }
}
