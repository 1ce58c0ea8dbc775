package io.batchfront.coordinator.http;

import io.batchfront.api.ModelSource;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.PreparedModel;
import io.batchfront.coordinator.security.Roles;
import io.batchfront.coordinator.trial.PolicyTrials;
import io.batchfront.model.InputException;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** A model under its settings, simulated by the workers while the caller waits. */
@Path("/api/v1/simulations")
class SimulationRoutes {

    private final ResourceFinder finder;
    private final RouteExecutors executors;
    private final PolicyTrials trials;

    SimulationRoutes(ResourceFinder finder, RouteExecutors executors, PolicyTrials trials) {
        this.finder = finder;
        this.executors = executors;
        this.trials = trials;
    }

    @POST
    @RolesAllowed(Roles.SUBMITTER)
    public Uni<Response> simulate(RoutingContext context) {
        return executors
                .readJson(context, document -> OptimizationRequest.read(document.put("id", "simulation")))
                .chain(request -> finder.model(refOf(request))
                        .chain(stored -> executors.simulate(
                                () -> {
                                    PreparedModel model = stored.load();
                                    return Responses.json(trials.simulate(
                                            model, request.completedBy(model).settings()));
                                },
                                RouteExecutors.SIMULATION_PATIENCE)));
    }

    private static String refOf(OptimizationRequest request) {
        if (request.model() instanceof ModelSource.Ref stored) {
            return stored.ref();
        }
        throw new InputException(
                "model", "expected a ref, but found a model; POST /api/v1/models stores it and gives its ref");
    }
}
