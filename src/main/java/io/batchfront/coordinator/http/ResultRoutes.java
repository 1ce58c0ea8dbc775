package io.batchfront.coordinator.http;

import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.ModelSource;
import io.batchfront.api.ModelSummary;
import io.batchfront.api.PreparedModel;
import io.batchfront.coordinator.security.Roles;
import io.batchfront.coordinator.store.StoredRequest;
import io.batchfront.coordinator.trial.PolicyTrials;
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
import java.time.Duration;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** An optimization's inputs, and its results as files. */
@Path(OptimizationRoutes.PATH)
class ResultRoutes {

    private static final Duration STEPS_PATIENCE = Duration.ofSeconds(20);

    private final ResourceFinder finder;
    private final RouteExecutors executors;

    private final PolicyTrials trials;

    ResultRoutes(ResourceFinder finder, RouteExecutors executors, PolicyTrials trials) {
        this.trials = trials;
        this.finder = finder;
        this.executors = executors;
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/model")
    public Uni<Response> model(@RestPath String id) {
        return withModel(
                finder.requestWithModel(id),
                (request, model) -> Responses.json(
                        ModelSummary.of(Objects.requireNonNull(request.model()).ref(), model)));
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/diagram")
    public Uni<Response> diagram(@RestPath String id) {
        return withModel(finder.requestWithModel(id), (request, model) -> Responses.diagram(model));
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/prosimos-diagram")
    public Uni<Response> prosimosDiagram(@RestPath String id) {
        return withModel(finder.requestWithModel(id), (request, model) -> {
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
    public Uni<Response> report(@RestPath String id, @RestQuery @Nullable String member) {
        return finder.results(id)
                .chain(request -> withSteps(request, member)
                        .chain(update -> executors.load(Objects.requireNonNull(request.model()), model -> {
                            ModelSource.InlineModel files = model.diagram();
                            String html = HtmlReport.render(
                                    update,
                                    new HtmlReport.Opening(id, member),
                                    request.settings(),
                                    files.bpmnFile(),
                                    files.parametersFile());
                            return Responses.download(
                                    (member == null ? id : fileName(request, member)) + "-report.html",
                                    MediaType.TEXT_HTML,
                                    html);
                        })));
    }

    /** Without workers, a report still has the member's rules. */
    private Uni<FrontUpdate> withSteps(StoredRequest request, @Nullable String memberId) {
        FrontUpdate update = request.latest();
        FrontMember member = memberId == null
                ? null
                : update.member(memberId).orElseThrow(() -> Problem.notFound("member of the latest front", memberId));
        if (member == null
                || !member.steps().isEmpty()
                || member.policy().isNull()
                || update.status() != FrontUpdate.Status.COMPLETED) {
            return Uni.createFrom().item(update);
        }
        return executors
                .simulate(() -> update.with(member.withSteps(trials.steps(request, member.policy()))), STEPS_PATIENCE)
                .onFailure(Problem.class)
                .recoverWithItem(update);
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/members/{memberId}/settings")
    public Uni<Response> memberSettings(@RestPath String id, @RestPath String memberId) {
        return finder.results(id)
                .chain(request ->
                        executors.small(() -> settingsFile(fileName(request, memberId), adopt(request, memberId))));
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{id}/members/{memberId}/parameters")
    public Uni<Response> memberParameters(@RestPath String id, @RestPath String memberId) {
        return withModel(finder.results(id), (request, model) -> {
            Settings settings = adopt(request, memberId);
            PolicyExport.Result export =
                    Optimizations.export(model.diagram().parametersFile(), model.loaded(), settings);
            return Responses.withWarnings(
                    Responses.download(
                            fileName(request, memberId) + "-parameters.json",
                            MediaType.APPLICATION_JSON,
                            export.parameters()),
                    Warning.texts(export.warnings()));
        });
    }

    private Uni<Response> withModel(
            Uni<StoredRequest> found, BiFunction<StoredRequest, PreparedModel, Response> answer) {
        return found.chain(request ->
                executors.load(Objects.requireNonNull(request.model()), model -> answer.apply(request, model)));
    }

    /** The settings with a member's policy as their baseline. */
    private static Settings adopt(StoredRequest request, String memberId) {
        return request.settings()
                .withPolicy(ResourceFinder.member(request, memberId).policy());
    }

    /** After the run, and the policy's number or its own name. */
    private static String fileName(StoredRequest request, String memberId) {
        int position =
                request.latest().front().stream().map(FrontMember::id).toList().indexOf(memberId);
        return request.id() + "-"
                + (position >= 0
                        ? "policy-" + (position + 1)
                        : request.latest()
                                .member(memberId)
                                .map(FrontMember::name)
                                .orElse("today"));
    }

    private static Response settingsFile(String name, Settings settings) {
        return Responses.download(
                name + "-settings.json", MediaType.APPLICATION_JSON, JsonDocuments.write(settings.toJson()));
    }
}
