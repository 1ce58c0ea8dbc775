package io.batchfront.coordinator.http;

import static io.batchfront.coordinator.http.Described.api;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.ServiceProcess;
import io.quarkus.bootstrap.app.CuratedApplication;
import io.quarkus.bootstrap.app.QuarkusBootstrap;
import jakarta.ws.rs.GET;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Packages the application once more, with a route whose author forgot to say who may call it. */
class UndeclaredRouteIT {
    private static final String SUBMITTER = "submitter-0123456789abcdef";

    @jakarta.ws.rs.Path("/api/v1/forgotten")
    public static class ForgottenRoute {
        @GET
        public String read() {
            return "open";
        }
    }

    @Test
    void aRouteWithoutADeclarationIsClosedEvenToASubmitter(@TempDir Path folder) throws Exception {
        Path jar = packageWithTheRoute(folder);

        try (Cluster cluster = new Cluster().with("BATCHFRONT_AUTH_SUBMITTER_TOKENS", SUBMITTER);
                ServiceProcess server = ServiceProcess.start(
                        jar,
                        ServiceProcess.CHEAP_JVM,
                        cluster.environment(),
                        List.of("serve", "--role", "coordinator"))) {
            server.awaitReady();

            api(server).get("/forgotten").then().statusCode(401);
            api(server)
                    .header("Authorization", "Bearer " + SUBMITTER)
                    .get("/forgotten")
                    .then()
                    .statusCode(403)
                    .body("detail", containsString("does not declare who may call it"));
            api(server)
                    .header("Authorization", "Bearer " + SUBMITTER)
                    .get("/optimizations")
                    .then()
                    .statusCode(200);
        }
    }

    /** In a JVM of its own, since Quarkus's build changes the logging and configuration of the one that it runs in. */
    private static Path packageWithTheRoute(Path folder) throws Exception {
        Path classes = folder.resolve("classes");
        FileUtils.copyDirectory(new File("target/classes"), classes.toFile());
        String route = ForgottenRoute.class.getName().replace('.', '/') + ".class";
        try (InputStream bytes = ForgottenRoute.class.getResourceAsStream("/" + route)) {
            Files.copy(bytes, classes.resolve(route));
        }
        Path log = folder.resolve("build.log");
        Process build = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ApplicationBuild.class.getName(),
                        classes.toString(),
                        folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(build.waitFor(10, TimeUnit.MINUTES))
                    .as("the build has ended")
                    .isTrue();
            assertThat(build.exitValue()).as("%s", Files.readString(log)).isZero();
        } finally {
            build.destroyForcibly();
        }
        return folder.resolve("quarkus-app/quarkus-run.jar");
    }

    /** Packages the classes in one folder, with the project's libraries, into another. */
    static final class ApplicationBuild {
        private ApplicationBuild() {}

        public static void main(String[] args) throws Exception {
            try (CuratedApplication application = QuarkusBootstrap.builder()
                    .setMode(QuarkusBootstrap.Mode.PROD)
                    .setProjectRoot(Path.of("").toAbsolutePath())
                    .setApplicationRoot(Path.of(args[0]))
                    .setTargetDirectory(Path.of(args[1]))
                    .setBaseName("batchfront")
                    .setLocalProjectDiscovery(true)
                    .setIsolateDeployment(true)
                    .build()
                    .bootstrap()) {
                application.createAugmentor().createProductionApplication();
            }
        }
    }
}
