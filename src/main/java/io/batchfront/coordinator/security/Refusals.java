package io.batchfront.coordinator.security;

import io.batchfront.coordinator.http.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Turns Quarkus's verdicts on a route's declaration into problems, and refuses where there is no route to declare. */
@Singleton
public class Refusals {

    private final BearerAuthentication authentication;

    Refusals(BearerAuthentication authentication) {
        this.authentication = authentication;
    }

    public static Problem unauthenticated() {
        return new Problem(401, "expected a valid token as 'Authorization: Bearer TOKEN', but found none")
                .with("WWW-Authenticate", BearerAuthentication.CHALLENGE);
    }

    /** @param declared null for a route that names no role */
    public static Problem forbidden(@Nullable RolesAllowed declared) {
        return declared == null
                ? new Problem(403, "This route does not declare who may call it, so it is closed")
                : lacking(String.join(" or ", declared.value()));
    }

    /**
     * For a request that no route of ours answers. Only a reader learns which paths the API lacks, and only a submitter
     * what becomes of a write.
     */
    public Uni<Void> checkUnrouted(RoutingContext context) {
        boolean reading = SecurityFilter.isReading(context.request());
        if (reading && !SecurityFilter.isApi(context)) {
            return Uni.createFrom().voidItem();
        }
        String role = reading ? Roles.READER : Roles.SUBMITTER;
        return authentication
                .identify(context.request())
                .invoke(caller -> {
                    if (!caller.hasRole(role)) {
                        throw caller.isAnonymous() ? unauthenticated() : lacking(role);
                    }
                })
                .replaceWithVoid();
    }

    private static Problem lacking(String role) {
        return new Problem(403, "expected a token with the " + role + " role, but found one without");
    }
}
