package io.batchfront.coordinator.http;

import io.batchfront.api.PageQuery;
import io.batchfront.coordinator.OptimizationService;
import io.batchfront.coordinator.security.Roles;
import io.batchfront.format.json.Json;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Starting, listing, reading and ending optimizations. */
@Path(OptimizationRoutes.PATH)
class OptimizationRoutes {

    static final String PATH = "/api/v1/optimizations";

    private final OptimizationService service;
    private final Submissions submissions;
    private final ResourceFinder finder;
    private final RouteExecutors executors;

    OptimizationRoutes(
            OptimizationService service, Submissions submissions, ResourceFinder finder, RouteExecutors executors) {
        this.service = service;
        this.submissions = submissions;
        this.finder = finder;
        this.executors = executors;
    }

    @POST
    @RolesAllowed(Roles.SUBMITTER)
    public Uni<Response> submit(RoutingContext context, @RestHeader @Nullable String traceparent) {
        return executors
                .receive(context)
                .chain(upload -> submissions.submit(upload, traceparent))
                .map(id -> Responses.located(
                        Response.Status.ACCEPTED, PATH, id, Json.object().put("id", id)));
    }

    @GET
    @RolesAllowed(Roles.READER)
    public Uni<Response> list(
            @RestQuery @Nullable String page, @RestQuery @Nullable String size, @RestQuery @Nullable String status) {
        PageQuery query = PageQuery.read(page, size, status);
        return service.list(query.page(), query.size(), query.status()).map(Responses::json);
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}")
    public Uni<Response> latest(@RestPath String id) {
        return finder.latest(id).emitOn(Infrastructure.getDefaultWorkerPool()).map(Responses::json);
    }

    @POST
    @RolesAllowed(Roles.SUBMITTER)
    @Path("{id}/cancel")
    public Uni<Response> cancel(@RestPath String id) {
        return finder.act(id, service::cancel)
                .map(done -> Responses.located(
                        Response.Status.ACCEPTED, PATH, id, Json.object().put("id", id)));
    }

    @DELETE
    @RolesAllowed(Roles.SUBMITTER)
    @Path("{id}")
    public Uni<Response> delete(@RestPath String id) {
        return finder.act(id, service::delete).map(done -> Response.noContent().build());
    }
}
