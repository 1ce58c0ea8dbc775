package io.batchfront.coordinator.http;

import io.batchfront.api.ModelSummary;
import io.batchfront.api.PreparedModel;
import io.batchfront.api.StoredModel;
import io.batchfront.coordinator.OptimizationService;
import io.batchfront.coordinator.security.Roles;
import io.batchfront.model.InputException;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Storing models and reading them back. A log is discovered as it is posted, so a ref always names a model. */
@Path(ModelRoutes.PATH)
class ModelRoutes {

    static final String PATH = "/api/v1/models";

    private static final String DISCOVERY = "discovery";

    private record Accepted(StoredModel model, Response response) {}

    private final OptimizationService service;
    private final ResourceFinder finder;
    private final RouteExecutors executors;
    private final HttpSettings settings;

    ModelRoutes(OptimizationService service, ResourceFinder finder, RouteExecutors executors, HttpSettings settings) {
        this.service = service;
        this.finder = finder;
        this.executors = executors;
        this.settings = settings;
    }

    @POST
    @RolesAllowed(Roles.SUBMITTER)
    public Uni<Response> storeBody(RoutingContext context) {
        return executors
                .receive(context)
                .chain(upload -> store(List.of(upload), () -> ModelUploads.fromBody(upload.read())));
    }

    /** Quarkus deletes the form's files when the response ends. */
    @POST
    @RolesAllowed(Roles.SUBMITTER)
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Uni<Response> storeForm(MultipartFormDataInput form) {
        return executors
                .small(() -> files(form))
                .chain(files -> store(files, () -> ModelUploads.fromForm(files, discovery(form))));
    }

    /** Says what one file is, and stores nothing. */
    @POST
    @RolesAllowed(Roles.SUBMITTER)
    @Path("preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Uni<Response> preview(MultipartFormDataInput form) {
        return executors
                .small(() -> files(form))
                .chain(files ->
                        executors.read(files, () -> Responses.json(ModelUploads.preview(files, discovery(form)))));
    }

    private List<Upload> files(MultipartFormDataInput form) {
        form.getValues().forEach((name, values) -> {
            if (!name.equals(DISCOVERY) && !values.stream().allMatch(FormValue::isFileItem)) {
                throw new InputException(name, "expected a file, but found a text field; give the part a file name");
            }
        });
        List<Upload> files = form.getValues().values().stream()
                .flatMap(Collection::stream)
                .filter(value -> value.isFileItem() && !value.getFileItem().isInMemory())
                .map(value -> Upload.of(
                        Objects.requireNonNullElse(value.getFileName(), "file"),
                        value.getFileItem().getFile()))
                .toList();
        if (files.stream().mapToLong(Upload::size).sum() > settings.maxBodyBytes()) {
            throw Problem.tooLarge(settings.maxBodyBytes());
        }
        return files;
    }

    private static @Nullable String discovery(MultipartFormDataInput form) {
        return form.getValues().getOrDefault(DISCOVERY, List.of()).stream()
                .filter(value -> !value.isFileItem())
                .map(FormValue::getValue)
                .findFirst()
                .orElse(null);
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{ref}")
    public Uni<Response> summary(@RestPath String ref) {
        return finder.model(ref)
                .chain(stored -> executors.load(stored, model -> Responses.json(ModelSummary.of(ref, model))));
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Path("{ref}/diagram")
    public Uni<Response> diagram(@RestPath String ref) {
        return finder.model(ref).chain(stored -> executors.load(stored, Responses::diagram));
    }

    private Uni<Response> store(List<Upload> uploads, Supplier<PreparedModel> reader) {
        return executors
                .read(uploads, () -> accept(reader.get()))
                .call(accepted -> service.storeModel(accepted.model()))
                .map(Accepted::response);
    }

    private static Accepted accept(PreparedModel model) {
        StoredModel stored = StoredModel.of(model);
        ModelSummary summary = ModelSummary.of(stored.ref(), model);
        return new Accepted(stored, Responses.located(Response.Status.CREATED, PATH, stored.ref(), summary));
    }
}
