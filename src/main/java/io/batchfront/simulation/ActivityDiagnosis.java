package io.batchfront.simulation;

/**
 * How one activity fared in one replication. Times are in seconds, and all is 0 if it never ran.
 *
 * @param waitingTime per instance, from enablement to start
 * @param batchWaitingTime the part of that spent in the pool
 * @param firstMemberWait mean over batches of the oldest member's wait for release
 * @param lastMemberWait the same for the newest member
 * @param processingTime working time per instance
 * @param memberDuration the mean duration that members drew: the working time per instance if none overlapped
 * @param idleTime per instance, paused by a calendar
 * @param cost per instance
 * @param utilisation of the resources that may do it: their working time over their open time
 * @param switchShare the share of batches run by another resource than the batch before
 * @param clusteredShare the share of instances enabled within a mean duration of the one before
 * @param staffingAtRelease mean over batches of its resources on duty at release, relative to the best-staffed slot
 * @param pausedShare the share of batches that a calendar paused
 * @param firstToWindow mean over batches of the time from the first enablement until, all members there, the
 *     resource has an open
 *     window that fits the batch (or its longest, if none does)
 * @param lastToWindow the same from the last enablement
 * @param enablementPeak the slot in which most instances were enabled
 * @param startPeak the slot in which most instances started
 */
public record ActivityDiagnosis(
        int instances,
        int batches,
        float waitingTime,
        float batchWaitingTime,
        float firstMemberWait,
        float lastMemberWait,
        float processingTime,
        float memberDuration,
        float idleTime,
        float cost,
        float utilisation,
        float switchShare,
        float clusteredShare,
        float staffingAtRelease,
        float pausedShare,
        float firstToWindow,
        float lastToWindow,
        Peak enablementPeak,
        Peak startPeak) {

    /** A slot of the week, and the share of instances that fell into it. */
    public record Peak(int slot, float share) {}

    public double meanBatchSize() {
        return batches == 0 ? 0 : (double) instances / batches;
    }
}
