package io.batchfront.coordinator.http;

import static io.batchfront.coordinator.http.Described.api;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.startsWith;

import io.batchfront.api.Schemas;
import io.batchfront.format.json.Json;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Eventually;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.ServiceProcess;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.NumericDate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A coordinator with API tokens, one with an OIDC issuer, and a strained one: its issuer is away, its rate limit low. */
class AccessIT {

    private static final String READER = "reader-0123456789abcdef";
    private static final String SUBMITTER = "submitter-0123456789abcdef";

    private static final Set<String> PRESENTED = new HashSet<>();

    private static Cluster cluster;
    private static Issuer issuer;
    private static ServiceProcess withTokens;
    private static ServiceProcess withOidc;
    private static ServiceProcess strained;

    @BeforeAll
    static void start() throws Exception {
        issuer = new Issuer();
        cluster = new Cluster().with("BATCHFRONT_LOG_LEVEL", "DEBUG");
        withTokens = cluster.serve(
                "coordinator",
                Map.of(
                        "BATCHFRONT_AUTH_READER_TOKENS",
                        "retired-0123456789abcdef," + READER,
                        "BATCHFRONT_AUTH_SUBMITTER_TOKENS",
                        SUBMITTER));
        withOidc = cluster.serve(
                "coordinator",
                Map.of("BATCHFRONT_AUTH_OIDC_ISSUER", issuer.url(), "BATCHFRONT_AUTH_OIDC_SUBMITTER_ROLE", "planners"));
        strained = cluster.serve(
                "coordinator",
                Map.of(
                        "BATCHFRONT_AUTH_SUBMITTER_TOKENS",
                        SUBMITTER,
                        "BATCHFRONT_AUTH_OIDC_ISSUER",
                        issuer.url() + "/away",
                        "BATCHFRONT_HTTP_WRITES_PER_MINUTE",
                        "1"));
        List.of(withTokens, withOidc, strained).forEach(ServiceProcess::awaitReady);
    }

    @AfterAll
    static void noTokenHasReachedTheLog() {
        cluster.close();
        issuer.close();
        for (String token : PRESENTED) {
            assertThat(withTokens.log() + withOidc.log() + strained.log())
                    .doesNotContain(token.substring(token.lastIndexOf('.') + 1));
        }
    }

    private static RequestSpecification as(String token, ServiceProcess server) {
        PRESENTED.add(token);
        return api(server).header("Authorization", "Bearer " + token);
    }

    /** The statuses of listing, and of cancelling what does not exist. */
    private static List<Integer> statuses(String token, ServiceProcess server) {
        return List.of(
                as(token, server).get("/optimizations").statusCode(),
                as(token, server).post("/optimizations/none/cancel").statusCode());
    }

    private static Consumer<JwtClaims> groups(String... names) {
        return claims -> claims.setStringListClaim("groups", names);
    }

    @Test
    void apiTokensGiveTheirRoles() {
        assertThat(statuses(SUBMITTER, withTokens)).containsExactly(200, 404);
        assertThat(statuses(READER, withTokens)).containsExactly(200, 403);
        assertThat(statuses(READER + "x", withTokens)).containsExactly(401, 401);
        assertThat(statuses(SUBMITTER, withOidc)).containsExactly(401, 401);
    }

    @ParameterizedTest
    @CsvSource({
        "POST, /simulations",
        "POST, /optimizations/none/alternatives",
        "DELETE, /optimizations/none/alternatives/0a"
    })
    void aReaderMayNotTryOrDiscardAPolicy(String method, String route) {
        assertThat(as(READER, withTokens).request(method, route).statusCode()).isEqualTo(403);
        assertThat(as(SUBMITTER, withTokens).request(method, route).statusCode())
                .isIn(400, 404);
    }

    @Test
    void oidcTokensGiveTheirRoles() throws Exception {
        assertThat(statuses(issuer.token(groups("planners")), withOidc)).containsExactly(200, 404);
        assertThat(statuses(issuer.token(groups("reader")), withOidc)).containsExactly(200, 403);
        assertThat(statuses(issuer.token(groups("submitter")), withOidc)).containsExactly(403, 403);
        assertThat(statuses(
                        issuer.token(claims -> claims.setClaim("realm_access", Map.of("roles", List.of("reader")))),
                        withOidc))
                .containsExactly(200, 403);
        as(issuer.token(groups("planners")), withOidc)
                .body(Json.write(Requests.laboratory("signed", 1)))
                .post("/optimizations")
                .then()
                .statusCode(202);
    }

    @Test
    void anOidcTokenMustBeCurrentMeantForUsAndSignedByTheIssuer() throws Exception {
        Consumer<JwtClaims> planner = groups("planners");
        try (Issuer stranger = new Issuer()) {
            List<String> tokens = List.of(
                    issuer.token(planner.andThen(
                            claims -> claims.setExpirationTime(NumericDate.fromSeconds(1_000_000_000)))),
                    issuer.token(planner.andThen(claims -> claims.setAudience("another-service"))),
                    issuer.token(planner.andThen(claims -> claims.setIssuer(stranger.url()))),
                    stranger.token(planner.andThen(claims -> claims.setIssuer(issuer.url()))),
                    "not.a.token-of-any-kind");

            assertThat(tokens).flatMap(token -> statuses(token, withOidc)).containsOnly(401);
            assertThat(stranger.requests()).isZero();
        }
    }

    @Test
    void withoutATokenEveryRouteButTheSessionIsRefused() {
        Schemas.read(Schemas.OPENAPI)
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    if (operation.has("operationId") && !path.endsWith("/session")) {
                        api(withTokens)
                                .request(method, path.replace("/api/v1", "").replaceAll("[{}]", ""))
                                .then()
                                .statusCode(401)
                                .header("WWW-Authenticate", startsWith("Bearer"));
                    }
                }));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/%61pi/v1/optimizations",
                "/q/../api/v1/optimizations",
                "/api/v1/session/../optimizations",
                "/api;x/v1/optimizations"
            })
    void anotherSpellingOfAPathIsRefusedToo(String path) {
        given().urlEncodingEnabled(false).get(withTokens.url(path)).then().statusCode(401);
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /api/v1/nothing, 404",
        "OPTIONS, /api/v1/optimizations, 200",
        "PUT, /api/v1/optimizations, 403",
        "POST, /api/v1/session, 403",
        "POST, /, 403",
        "POST, /q/metrics, 403"
    })
    void whatNoRouteAnswersNeedsATokenToo(String method, String path, int forAReader) {
        given().request(method, withTokens.url(path)).then().statusCode(401).contentType(Problem.MEDIA_TYPE);
        given().header("Authorization", "Bearer " + READER)
                .request(method, withTokens.url(path))
                .then()
                .statusCode(forAReader);
    }

    @Test
    void aRefusalNamesTheRoleAndHasTheSecurityHeaders() {
        as(READER, withTokens)
                .delete("/optimizations/none")
                .then()
                .statusCode(403)
                .header("Cache-Control", "no-store")
                .body("detail", equalTo("expected a token with the submitter role, but found one without"));
    }

    @ParameterizedTest
    @CsvSource({
        "/optimizations, application/json",
        "/models, application/json",
        "/models, multipart/form-data; boundary=x"
    })
    void aCallerIsRefusedBeforeTheBodyIsRead(String path, String type) throws IOException {
        int tooLong = 900_000_000;

        assertThat(post(path, type, "unknown-0123456789", 1000, 0)).contains("401");
        assertThat(post(path, type, READER, 1000, 0)).contains("403");
        assertThat(post(path, type, READER, tooLong, 0)).contains("403");
        assertThat(post(path, type, SUBMITTER, tooLong, 0)).contains("413");
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aClientThatSendsAllBeforeItReadsGetsItsRefusal() throws IOException {
        int beyondTheBuffers = 20_000_000;

        assertThat(post("/models", "application/json", READER, beyondTheBuffers, beyondTheBuffers))
                .contains("403");
    }

    @Test
    void refusalsAreTheSameOverHttp2() throws Exception {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_2).build();
        client.send(
                HttpRequest.newBuilder(URI.create(withTokens.url("/api/v1/session")))
                        .build(),
                HttpResponse.BodyHandlers.discarding());

        assertThat(overHttp2(client, "GET", "/optimizations/none", "unknown-0123456789"))
                .isEqualTo(401);
        assertThat(overHttp2(client, "POST", "/models", READER)).isEqualTo(403);
        assertThat(overHttp2(client, "GET", "/optimizations/none", READER)).isEqualTo(404);
        assertThat(overHttp2(client, "GET", "/nothing", READER)).isEqualTo(404);
        assertThat(overHttp2(client, "POST", "/optimizations/none/cancel", SUBMITTER))
                .isEqualTo(404);
        assertThat(overHttp2(client, "POST", "/optimizations", SUBMITTER)).isEqualTo(400);
    }

    private static int overHttp2(HttpClient client, String method, String path, String token) throws Exception {
        HttpResponse<Void> response = client.send(
                HttpRequest.newBuilder(URI.create(withTokens.url("/api/v1" + path)))
                        .header("Authorization", "Bearer " + token)
                        .timeout(Duration.ofSeconds(30))
                        .method(
                                method,
                                method.equals("GET")
                                        ? HttpRequest.BodyPublishers.noBody()
                                        : HttpRequest.BodyPublishers.ofString("{}"))
                        .build(),
                HttpResponse.BodyHandlers.discarding());
        assertThat(response.version()).isEqualTo(HttpClient.Version.HTTP_2);
        return response.statusCode();
    }

    /** The status line of the answer to a body of which only so much is sent. */
    private static String post(String path, String type, String token, int declared, int sent) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), withTokens.port())) {
            socket.setSoTimeout(30_000);
            String head = String.join(
                    "\r\n",
                    "POST /api/v1" + path + " HTTP/1.1",
                    "Host: localhost",
                    "Authorization: Bearer " + token,
                    "Content-Type: " + type,
                    "Content-Length: " + declared,
                    "\r\n");
            socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
            socket.getOutputStream().write(new byte[sent]);
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
                    .readLine();
        }
    }

    @Test
    void probesMetricsAndTheDashboardNeedNoToken() {
        for (ServiceProcess server : List.of(withTokens, withOidc)) {
            assertThat(List.of("/q/health", "/q/health/live", "/q/metrics", "/q/openapi", "/"))
                    .map(server::status)
                    .containsOnly(200);
        }
    }

    @Test
    void refusedRequestsLeaveNoIdInTheMetrics() {
        api(withTokens).get("/optimizations/merger-resolved").then().statusCode(401);

        Eventually.that("the refusal's sample", () -> metrics().contains("status=\"401\""));
        assertThat(metrics()).contains("uri=\"OTHER\"").doesNotContain("merger-resolved", "/optimizations/none");
    }

    private static String metrics() {
        return given().get(withTokens.url("/q/metrics")).asString();
    }

    @Test
    void theSessionTellsWhatATokenAllows() {
        api(withOidc)
                .get("/session")
                .then()
                .body("authentication", equalTo("oidc"), "signedIn", equalTo(false), "canRead", equalTo(false));
        as(READER, withTokens)
                .get("/session")
                .then()
                .body("authentication", equalTo("token"), "canRead", equalTo(true), "canSubmit", equalTo(false));
    }

    @Test
    void whileTheIssuerIsAwayItsTokensAreRefusedForNowAndApiTokensWork() throws Exception {
        as(issuer.token(groups("reader")), strained)
                .get("/optimizations")
                .then()
                .statusCode(503);
        as(SUBMITTER, strained).get("/optimizations").then().statusCode(200);

        issuer.comeBack();
        as(issuer.token(groups("reader")), strained)
                .get("/optimizations")
                .then()
                .statusCode(200);
    }

    @Test
    void tooManyWritesAreRefusedWhileReadsAndProbesGoOn() {
        as(SUBMITTER, strained).delete("/optimizations/none").then().statusCode(404);
        Response refused = as(SUBMITTER, strained).delete("/optimizations/none");

        assertThat(refused.statusCode()).isEqualTo(429);
        assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 60);
        assertThat(List.of("/api/v1/session", "/q/health/live"))
                .map(strained::status)
                .containsOnly(200);
    }

    /** It is given no broker, so it could not come to listen even if the check let it pass. */
    @Test
    void serveRefusesAnotherAddressWithoutAuthentication() {
        try (ServiceProcess refused =
                ServiceProcess.start(Map.of(), "serve", "--role", "coordinator", "--host", "0.0.0.0")) {
            assertThat(refused.awaitExit()).isEqualTo(2);
            assertThat(refused.err().lines()).singleElement().asString().contains("expected authentication", "--open");
        }
    }
}
