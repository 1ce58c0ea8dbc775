package io.batchfront.model;

/** A sequence flow between two nodes, named by their ids. */
public record Flow(String id, String source, String target) {}
