package io.batchfront.coordinator.security;

/** The roles that a route may name in {@code @RolesAllowed}. Every submitter is a reader too. */
public final class Roles {
    public static final String READER = "reader";
    public static final String SUBMITTER = "submitter";

    private Roles() {}
}
