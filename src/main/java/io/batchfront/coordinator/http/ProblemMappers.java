package io.batchfront.coordinator.http;

import io.batchfront.coordinator.security.Refusals;
import io.batchfront.coordinator.store.DatabaseException;
import io.batchfront.model.InputException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever a route throws into a problem document. */
class ProblemMappers {

    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);

    private final Refusals refusals;

    ProblemMappers(Refusals refusals) {
        this.refusals = refusals;
    }

    @ServerExceptionMapper
    Response refusal(Problem problem, HttpServerRequest request) {
        // An unread body is discarded as it arrives: many clients read the answer only once they have sent all of it.
        if (!request.isEnded()) {
            request.resume();
        }
        return problem(problem);
    }

    @ServerExceptionMapper(UnauthorizedException.class)
    Response unauthenticated(HttpServerRequest request) {
        return refusal(Refusals.unauthenticated(), request);
    }

    @ServerExceptionMapper(ForbiddenException.class)
    Response forbidden(ResourceInfo route, HttpServerRequest request) {
        return refusal(Refusals.forbidden(route.getResourceMethod().getAnnotation(RolesAllowed.class)), request);
    }

    @ServerExceptionMapper
    Response badInput(InputException cause) {
        return problem(Problem.of(cause));
    }

    @ServerExceptionMapper
    Response databaseDown(DatabaseException cause) {
        if (DatabaseException.isRefusal(cause)) {
            return problem(new Problem(
                    400,
                    "expected text that the database can store, but it said: "
                            + ExceptionUtils.getRootCause(cause).getMessage()));
        }
        LOG.debug("A route could not reach the database", cause);
        return problem(Problem.unavailable("The database cannot be reached; try again"));
    }

    @ServerExceptionMapper
    Uni<Response> unrouted(WebApplicationException cause, RoutingContext context) {
        int status = cause.getResponse().getStatus();
        return refusals.checkUnrouted(context)
                .replaceWith(new Problem(
                        status, "No route takes this path, method and media type; /q/openapi lists the routes"))
                .onFailure(Problem.class)
                .recoverWithItem(refused -> refused)
                .map(problem -> refusal(problem, context.request()));
    }

    /** Only the parser of forms throws this; our own failures of the disk are unchecked. */
    @ServerExceptionMapper
    Response brokenBody(IOException cause) {
        return problem(Problem.brokenBody());
    }

    @ServerExceptionMapper
    Response unexpected(Throwable cause) {
        LOG.error("A route failed", cause);
        return problem(new Problem(500, "The server failed; its log has the cause"));
    }

    private static Response problem(Problem problem) {
        Response.ResponseBuilder response = Response.status(problem.status()).type(Problem.MEDIA_TYPE);
        problem.headers().forEach(response::header);
        return response.entity(problem.body()).build();
    }
}
