package io.batchfront.coordinator.security;

import io.batchfront.coordinator.http.HttpSettings;
import io.batchfront.coordinator.http.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * What holds for every request, whatever its route: the security headers, the check of the site and the rate limits.
 * Who may call a route is declared on the route.
 */
@Singleton
class SecurityFilter {

    /** Before Quarkus's own authentication (200), and after CORS (300) where an operator turns that on. */
    private static final int PRIORITY = 250;

    private static final Pattern PROBES = Pattern.compile("/q/health(/[\\w/-]*)?");
    private static final Pattern WORKER_PATHS = Pattern.compile(PROBES.pattern() + "|/q/metrics(/\\w*)?");

    private static final Pattern FORM = Pattern.compile("(?i)multipart/form-data *;.*boundary=.+");

    private final HttpSettings settings;
    private final CrossSiteCheck crossSiteCheck;
    private final Refusals refusals;
    private final boolean worker;
    private final RateLimit reads;
    private final RateLimit writes;

    SecurityFilter(
            HttpSettings settings,
            CrossSiteCheck crossSiteCheck,
            Refusals refusals,
            @ConfigProperty(name = "batchfront.role", defaultValue = "all") String role) {
        this.settings = settings;
        this.crossSiteCheck = crossSiteCheck;
        this.refusals = refusals;
        this.worker = role.equals("worker");
        this.reads = new RateLimit("BATCHFRONT_HTTP_READS_PER_MINUTE", settings.readsPerMinute(), System::nanoTime);
        this.writes = new RateLimit("BATCHFRONT_HTTP_WRITES_PER_MINUTE", settings.writesPerMinute(), System::nanoTime);
    }

    void register(@Observes Filters filters) {
        filters.register(
                context -> Uni.createFrom()
                        .deferred(() -> admit(context))
                        .subscribe()
                        .with(admitted -> context.next(), failure -> refuse(context, failure)),
                PRIORITY);
    }

    private Uni<Void> admit(RoutingContext context) {
        HttpServerRequest request = context.request();
        String path = context.normalizedPath();
        context.addHeadersEndHandler(
                end -> SecurityHeaders.add(context.response().headers(), isApi(context)));
        if (worker && !WORKER_PATHS.matcher(path).matches()) {
            throw new Problem(404, "A worker serves only /q/health and /q/metrics");
        }
        if (worker || PROBES.matcher(path).matches()) {
            return Uni.createFrom().voidItem();
        }
        boolean reading = isReading(request);
        if (!settings.authenticates()) {
            checkSite(request, reading);
        }
        // After the check of the site, so that a foreign page cannot use up the allowance of the browser's owner.
        (reading ? reads : writes).admit(request.remoteAddress().host());
        ignoreMediaType(request);
        return isAnsweredByQuarkus(context)
                ? refusals.checkUnrouted(context)
                : Uni.createFrom().voidItem();
    }

    static boolean isReading(HttpServerRequest request) {
        return List.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS).contains(request.method());
    }

    static boolean isApi(RoutingContext context) {
        return context.normalizedPath().startsWith("/api");
    }

    /** Quarkus answers these without consulting any declaration. */
    private static boolean isAnsweredByQuarkus(RoutingContext context) {
        return context.request().method().equals(HttpMethod.OPTIONS)
                || context.normalizedPath().startsWith("/q/");
    }

    /** Bodies are told apart by their content, so that a missing or mistaken media type does no harm. */
    private static void ignoreMediaType(HttpServerRequest request) {
        if (!FORM.matcher(Objects.toString(request.getHeader("Content-Type"), ""))
                .matches()) {
            request.headers().set("Content-Type", "application/octet-stream");
        }
    }

    private void checkSite(HttpServerRequest request, boolean reading) {
        // HTTP/2 has an authority in place of the header.
        String host = request.getHeader("Host");
        String authority = host != null ? host : Objects.toString(request.authority(), null);
        crossSiteCheck.checkHost(authority);
        if (!reading) {
            crossSiteCheck.checkOrigin(request.getHeader("Sec-Fetch-Site"), request.getHeader("Origin"), authority);
        }
    }

    private static void refuse(RoutingContext context, Throwable failure) {
        if (!(failure instanceof Problem problem)) {
            context.fail(failure);
            return;
        }
        // The body is discarded as it arrives: many clients read the answer only once they have sent all of it.
        context.request().resume();
        problem.headers().forEach(context.response()::putHeader);
        context.response()
                .setStatusCode(problem.status())
                .putHeader("Content-Type", Problem.MEDIA_TYPE)
                .end(Buffer.buffer(problem.body()));
    }
}
