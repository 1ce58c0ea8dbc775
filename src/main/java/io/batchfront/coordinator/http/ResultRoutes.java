package io.batchfront.coordinator.http;

import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.ModelSource;
import io.batchfront.api.ModelSummary;
import io.batchfront.api.PreparedModel;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.prosimos.PolicyExport;
import io.batchfront.report.FrontCsv;
import io.batchfront.report.HtmlReport;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;

/** An optimization's inputs, and its results as files. */
@Path(OptimizationRoutes.PATH)
class ResultRoutes {

    private record Result(FrontUpdate update, String ref, PreparedModel model, Settings settings) {}

    private final Lookups lookups;
    private final RouteExecutors executors;

    ResultRoutes(Lookups lookups, RouteExecutors executors) {
        this.lookups = lookups;
        this.executors = executors;
    }

    @GET
    @Path("{id}/model")
    public Uni<Response> model(@RestPath String id) {
        return withModel(
                id,
                result -> Responses.json(
                        ModelSummary.of(result.ref(), result.model().loaded())));
    }

    @GET
    @Path("{id}/diagram")
    public Uni<Response> diagram(@RestPath String id) {
        return withModel(id, result -> Responses.diagram(result.model()));
    }

    @GET
    @Path("{id}/settings")
    public Uni<Response> settings(@RestPath String id) {
        return lookups.latest(id)
                .chain(lookups::inputs)
                .chain(inputs -> executors.small(() -> settingsFile(id, inputs.settings())));
    }

    @GET
    @Path("{id}/front.csv")
    public Uni<Response> front(@RestPath String id) {
        return lookups.latest(id)
                .chain(update -> executors.small(
                        () -> Responses.download(id + "-front.csv", "text/csv", FrontCsv.render(update))));
    }

    @GET
    @Path("{id}/report.html")
    public Uni<Response> report(@RestPath String id) {
        return withModel(id, result -> {
            ModelSource.Diagram files = result.model().diagram();
            String html =
                    HtmlReport.render(result.update(), result.settings(), files.bpmnFile(), files.parametersFile());
            return Responses.download(id + "-report.html", MediaType.TEXT_HTML, html);
        });
    }

    @GET
    @Path("{id}/members/{memberId}/settings")
    public Uni<Response> memberSettings(@RestPath String id, @RestPath String memberId) {
        return lookups.latest(id)
                .chain(update -> lookups.inputs(update)
                        .chain(inputs -> executors.small(
                                () -> settingsFile(id + "-" + memberId, adopt(update, memberId, inputs.settings())))));
    }

    @GET
    @Path("{id}/members/{memberId}/parameters")
    public Uni<Response> memberParameters(@RestPath String id, @RestPath String memberId) {
        return withModel(id, result -> {
            Settings settings = adopt(result.update(), memberId, result.settings());
            PolicyExport.Result export = Optimizations.export(
                    result.model().diagram().parametersFile(), result.model().loaded(), settings);
            return Responses.withWarnings(
                    Responses.download(
                            id + "-" + memberId + "-parameters.json", MediaType.APPLICATION_JSON, export.parameters()),
                    export.warnings());
        });
    }

    private Uni<Response> withModel(String id, Function<Result, Response> answer) {
        return lookups.latest(id)
                .chain(update -> lookups.inputs(update)
                        .chain(inputs -> executors.load(
                                inputs.model(),
                                model -> answer.apply(
                                        new Result(update, inputs.model().ref(), model, inputs.settings())))));
    }

    /** The settings with a member's policy as their baseline. */
    private static Settings adopt(FrontUpdate update, String memberId, Settings settings) {
        FrontMember member =
                update.member(memberId).orElseThrow(() -> Problem.notFound("member of the latest front", memberId));
        if (member.policy().isNull()) {
            throw new Problem(409, "This member's policy was too large to be kept");
        }
        return settings.withPolicy(member.policy());
    }

    private static Response settingsFile(String name, Settings settings) {
        return Responses.download(
                name + "-settings.json", MediaType.APPLICATION_JSON, JsonDocuments.write(settings.toJson()));
    }
}
