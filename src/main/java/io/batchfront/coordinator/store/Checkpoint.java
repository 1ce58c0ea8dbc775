package io.batchfront.coordinator.store;

/** Consecutive rounds of a search with their evaluations, in a form that only the coordinator's journal reads. */
@SuppressWarnings("ArrayRecordComponent")
public record Checkpoint(int firstRound, byte[] rounds) {}
