package io.batchfront.coordinator.http;

import io.batchfront.api.FrontMember;
import io.batchfront.api.ModelSource;
import io.batchfront.api.ModelSummary;
import io.batchfront.api.PreparedModel;
import io.batchfront.coordinator.security.Roles;
import io.batchfront.coordinator.store.StoredRequest;
import io.batchfront.format.bpmn.PlainDiagram;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.layout.BpmnWriter;
import io.batchfront.format.prosimos.write.PolicyExport;
import io.batchfront.model.Warning;
import io.batchfront.report.FrontCsv;
import io.batchfront.report.HtmlReport;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jboss.resteasy.reactive.RestPath;

/** An optimization's inputs, and its results as files. */
@Path(OptimizationRoutes.PATH)
class ResultRoutes {

    private final ResourceFinder finder;
    private final RouteExecutors executors;

    ResultRoutes(ResourceFinder finder, RouteExecutors executors) {
        this.finder = finder;
        this.executors = executors;
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/model")
    public Uni<Response> model(@RestPath String id) {
        return withModel(
                id,
                (request, model) -> Responses.json(
                        ModelSummary.of(Objects.requireNonNull(request.model()).ref(), model)));
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/diagram")
    public Uni<Response> diagram(@RestPath String id) {
        return withModel(id, (request, model) -> Responses.diagram(model));
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/prosimos-diagram")
    public Uni<Response> prosimosDiagram(@RestPath String id) {
        return withModel(id, (request, model) -> {
            if (model.isPlain()) {
                return Responses.diagram(model);
            }
            PlainDiagram plain = PlainDiagram.of(model.loaded().model().graph());
            return Responses.withWarnings(
                    Responses.download(
                            "model.prosimos.bpmn", MediaType.APPLICATION_XML, BpmnWriter.write(plain.graph())),
                    Warning.texts(plain.warnings()));
        });
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/settings")
    public Uni<Response> settings(@RestPath String id) {
        return finder.requestWithModel(id)
                .chain(request -> executors.small(() -> settingsFile(id, request.settings())));
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/front.csv")
    public Uni<Response> front(@RestPath String id) {
        return finder.latest(id)
                .chain(update -> executors.small(
                        () -> Responses.download(id + "-front.csv", "text/csv", FrontCsv.render(update))));
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/report.html")
    public Uni<Response> report(@RestPath String id) {
        return withModel(id, (request, model) -> {
            ModelSource.InlineModel files = model.diagram();
            String html = HtmlReport.render(
                    request.latest(),
                    new HtmlReport.Opening(id, null),
                    request.settings(),
                    files.bpmnFile(),
                    files.parametersFile());
            return Responses.download(id + "-report.html", MediaType.TEXT_HTML, html);
        });
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/members/{memberId}/settings")
    public Uni<Response> memberSettings(@RestPath String id, @RestPath String memberId) {
        return finder.requestWithModel(id)
                .chain(request -> executors.small(() -> settingsFile(id + "-" + memberId, adopt(request, memberId))));
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/members/{memberId}/parameters")
    public Uni<Response> memberParameters(@RestPath String id, @RestPath String memberId) {
        return withModel(id, (request, model) -> {
            Settings settings = adopt(request, memberId);
            PolicyExport.Result export =
                    Optimizations.export(model.diagram().parametersFile(), model.loaded(), settings);
            return Responses.withWarnings(
                    Responses.download(
                            id + "-" + memberId + "-parameters.json", MediaType.APPLICATION_JSON, export.parameters()),
                    Warning.texts(export.warnings()));
        });
    }

    private Uni<Response> withModel(String id, BiFunction<StoredRequest, PreparedModel, Response> answer) {
        return finder.requestWithModel(id)
                .chain(request ->
                        executors.load(Objects.requireNonNull(request.model()), model -> answer.apply(request, model)));
    }

    /** The settings with a member's policy as their baseline. */
    private static Settings adopt(StoredRequest request, String memberId) {
        FrontMember member = request.latest()
                .member(memberId)
                .orElseThrow(() -> Problem.notFound("member of the latest front", memberId));
        if (member.policy().isNull()) {
            throw new Problem(409, "This member's policy was too large to be kept");
        }
        return request.settings().withPolicy(member.policy());
    }

    private static Response settingsFile(String name, Settings settings) {
        return Responses.download(
                name + "-settings.json", MediaType.APPLICATION_JSON, JsonDocuments.write(settings.toJson()));
    }
}
