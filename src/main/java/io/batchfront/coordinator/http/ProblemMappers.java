package io.batchfront.coordinator.http;

import io.batchfront.coordinator.store.DatabaseException;
import io.batchfront.model.InputException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever a route throws into a problem document. */
class ProblemMappers {

    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);

    @ServerExceptionMapper
    Response problem(Problem problem) {
        Response.ResponseBuilder response = Response.status(problem.status()).type(Problem.MEDIA_TYPE);
        problem.headers().forEach(response::header);
        return response.entity(problem.body()).build();
    }

    @ServerExceptionMapper
    Response badInput(InputException cause) {
        return problem(Problem.of(cause));
    }

    @ServerExceptionMapper
    Response databaseDown(DatabaseException cause) {
        LOG.debug("A route could not reach the database", cause);
        return problem(Problem.unavailable("The database cannot be reached; try again"));
    }

    @ServerExceptionMapper
    Response unrouted(WebApplicationException cause) {
        int status = cause.getResponse().getStatus();

        return problem(
                new Problem(status, "No route takes this path, method and media type; /q/openapi lists the routes"));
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
}
