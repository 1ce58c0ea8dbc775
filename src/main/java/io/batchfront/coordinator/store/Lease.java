package io.batchfront.coordinator.store;

/** The right to work on an optimization. The token is new each time, so a former owner's writes change nothing. */
public record Lease(String id, String token) {}
