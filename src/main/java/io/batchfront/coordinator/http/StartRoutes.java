package io.batchfront.coordinator.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.ModelSource;
import io.batchfront.coordinator.security.Roles;
import io.batchfront.format.BundledExample;
import io.batchfront.format.json.Json;
import io.batchfront.settings.Settings;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** What a client needs to begin: whether to sign in, and something to try. */
@Path("/api/v1")
class StartRoutes {

    private final HttpSettings settings;
    private final CurrentIdentityAssociation identities;

    StartRoutes(HttpSettings settings, CurrentIdentityAssociation identities) {
        this.settings = settings;
        this.identities = identities;
    }

    @GET
    @PermitAll
    @Path("session")
    public Uni<Response> session() {
        return identities
                .getDeferredIdentity()
                .map(caller -> Responses.json(Json.object()
                        .put("authentication", authentication())
                        .put("signedIn", !caller.isAnonymous())
                        .put("canRead", caller.hasRole(Roles.READER))
                        .put("canSubmit", caller.hasRole(Roles.SUBMITTER))));
    }

    /** A request without an id, ready to be posted. */
    @GET
    @RolesAllowed(Roles.READER)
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

    /** The examples' files, as a user would bring them. */
    @GET
    @RolesAllowed(Roles.READER)
    @Path("examples")
    public Response examples() {
        ObjectNode json = Json.object();
        Stream.concat(
                        Stream.of(BundledExample.bpmn(), BundledExample.parameters(), BundledExample.settings()),
                        BundledExample.PROCESSES.stream().map(BundledExample::process))
                .forEach(file -> {
                    List<String> path = List.of(file.name().split("/", -1));
                    json.withObjectProperty(path.get(path.size() - 2))
                            .put(path.get(path.size() - 1), new String(file.content(), StandardCharsets.UTF_8));
                });
        return Responses.json(json);
    }

    private String authentication() {
        if (settings.issuer() != null) {
            return "oidc";
        }
        return settings.authenticates() ? "token" : "none";
    }
}
