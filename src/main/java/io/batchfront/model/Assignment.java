package io.batchfront.model;

/** A resource that may do a task, and its working time for one instance. */
public record Assignment(String resourceId, Distribution duration) {}
