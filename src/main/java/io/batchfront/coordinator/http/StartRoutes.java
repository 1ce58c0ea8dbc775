package io.batchfront.coordinator.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.ModelSource;
import io.batchfront.coordinator.security.Authenticator;
import io.batchfront.coordinator.security.Role;
import io.batchfront.format.BundledExample;
import io.batchfront.format.json.Json;
import io.batchfront.settings.Settings;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

/** What a client needs to begin: whether to sign in, and something to try. */
@Path("/api/v1")
class StartRoutes {

    private final HttpSettings settings;
    private final Authenticator authenticator;

    StartRoutes(HttpSettings settings, Authenticator authenticator) {
        this.settings = settings;
        this.authenticator = authenticator;
    }

    @GET
    @Path("session")
    public Uni<Response> session(@RestHeader @Nullable String authorization) {
        return authenticator
                .roleOf(authorization)
                .map(role -> Responses.json(Json.object()
                        .put("authentication", authentication())
                        .put("signedIn", role.isPresent())
                        .put("canRead", role.orElse(Role.NONE).includes(Role.READER))
                        .put("canSubmit", role.orElse(Role.NONE).includes(Role.SUBMITTER))));
    }

    /** A request without an id, ready to be posted. */
    @GET
    @Path("example")
    public Response example() {
        ObjectNode request = Json.object()
                .set(
                        "model",
                        ModelSource.InlineModel.of(BundledExample.bpmn(), BundledExample.parameters())
                                .toJson());
        return Responses.json(
                request.setAll(Settings.read(BundledExample.settings()).toJson()));
    }

    private String authentication() {
        if (settings.issuer() != null) {
            return "oidc";
        }
        return settings.authenticates() ? "token" : "none";
    }
}
