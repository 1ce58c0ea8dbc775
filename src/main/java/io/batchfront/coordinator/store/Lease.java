package io.batchfront.coordinator.store;

/**
 * The right to work on an optimization. The token is new each time, so a former owner's writes change nothing.
 *
 * @param memoryBytes what its search is expected to need
 * @param lostOwners how many before this one lost it without storing any work
 */
public record Lease(String id, String token, long memoryBytes, int lostOwners) {}
