package io.batchfront.coordinator.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.coordinator.security.Roles;
import io.batchfront.coordinator.store.AlternativeStore;
import io.batchfront.coordinator.store.StoredRequest;
import io.batchfront.coordinator.trial.PolicyTrials;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.function.BiFunction;
import org.jboss.resteasy.reactive.RestPath;

/** An optimization's single policies, simulated by the workers while the caller waits. */
@Path(OptimizationRoutes.PATH)
class PolicyRoutes {

    private final ResourceFinder finder;
    private final RouteExecutors executors;
    private final PolicyTrials trials;
    private final AlternativeStore alternatives;

    PolicyRoutes(ResourceFinder finder, RouteExecutors executors, PolicyTrials trials, AlternativeStore alternatives) {
        this.finder = finder;
        this.executors = executors;
        this.trials = trials;
        this.alternatives = alternatives;
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/members/{memberId}/simulation")
    public Uni<Response> simulateMember(@RestPath String id, @RestPath String memberId) {
        return aboutMember(id, memberId, trials::simulate);
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/members/{memberId}/steps")
    public Uni<Response> steps(@RestPath String id, @RestPath String memberId) {
        return aboutMember(id, memberId, (request, policy) -> Map.of("steps", trials.steps(request, policy)));
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/alternatives")
    public Uni<Response> kept(@RestPath String id) {
        return finder.latest(id)
                .chain(() -> alternatives.list(id))
                .map(kept -> Responses.json(Map.of("alternatives", kept)));
    }

    @POST
    @RolesAllowed(Roles.SUBMITTER)
    @Path("{id}/alternatives")
    public Uni<Response> keep(@RestPath String id, RoutingContext context) {
        return executors
                .readJson(context, OwnPolicy::read)
                .chain(own -> finder.requestWithModel(id)
                        .chain(request -> alternatives
                                .list(id)
                                .chain(kept -> executors.simulate(
                                        () -> {
                                            own.checkRoom(request.settings(), kept);
                                            return trials.simulate(request, own.policy())
                                                    .member()
                                                    .named(own.name());
                                        },
                                        RouteExecutors.SIMULATION_PATIENCE))))
                .call(member -> finder.act(id, known -> alternatives.keep(known, member)))
                .map(Responses::json);
    }

    @DELETE
    @RolesAllowed(Roles.SUBMITTER)
    @Path("{id}/alternatives/{memberId}")
    public Uni<Response> discard(@RestPath String id, @RestPath String memberId) {
        return finder.latest(id)
                .chain(() -> memberId.matches("[0-9a-f]+")
                        ? alternatives.discard(id, memberId)
                        : Uni.createFrom().item(false))
                .map(found -> {
                    if (!found) {
                        throw Problem.notFound("kept alternative", memberId);
                    }
                    return Response.noContent().build();
                });
    }

    private Uni<Response> aboutMember(
            String id, String memberId, BiFunction<StoredRequest, JsonNode, Object> question) {
        return finder.results(id).chain(request -> {
            JsonNode policy = ResourceFinder.member(request, memberId).policy();
            return executors.simulate(
                    () -> Responses.json(question.apply(request, policy)), RouteExecutors.SIMULATION_PATIENCE);
        });
    }
}
