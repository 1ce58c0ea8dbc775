package io.batchfront.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.embedded.Ports;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A rendered container, run as the kubelet would run the JVM image: its entry point with the rendered arguments, the
 * rendered environment and no other, and a JVM that sizes itself to the rendered limits. Only its address differs.
 */
final class Pod implements AutoCloseable {
    private static final Pattern IMAGE_OPTIONS = Pattern.compile("ENV JAVA_OPTS=\"([^\"]*)\"");
    private static final Pattern REFERENCE = Pattern.compile("\\$\\((\\w+)\\)");

    private final JsonNode spec;
    private final JsonNode container;
    private final int port = Ports.free();
    private final Path log;
    private final Process process;

    /** @param secrets by {@code name/key} */
    Pod(JsonNode deployment, Map<String, String> secrets, Path folder) throws IOException {
        spec = deployment.at("/spec/template/spec");
        container = spec.at("/containers/0");
        Path root = Files.createTempDirectory(folder, container.path("name").asText());
        log = root.resolve("log");
        List<String> command = new ArrayList<>(List.of("sh", layOutImage(root).toString()));
        container.path("args").forEach(argument -> command.add(argument.asText()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", javaOptions());
        builder.environment().putAll(onLoopback(environment(secrets)));
        process = builder.start();
    }

    private static Path layOutImage(Path root) throws IOException {
        Path image = root.resolve("image");
        Helm.Outcome outcome = Helm.run(List.of("sh", "src/main/image/lay-out", image.toString()));
        assertThat(outcome.status()).as(outcome.errors()).isZero();
        return image.resolve("bin/batchfront");
    }

    private String javaOptions() throws IOException {
        Matcher image = IMAGE_OPTIONS.matcher(Files.readString(Path.of("Dockerfile")));
        assertThat(image.find()).as("JAVA_OPTS in the Dockerfile").isTrue();
        JsonNode limits = container.at("/resources/limits");
        String cpus = limits.has("cpu") ? " -XX:ActiveProcessorCount=" + cpus(limits.path("cpu")) : "";
        // As under a noexec mount, no codec can load machine code that it unpacks.
        return image.group(1) + " -Dorg.xerial.snappy.tempdir=/proc/none -DZstdTempFolder=/proc/none" + " -XX:MaxRAM="
                + limits.path("memory").asText().replace("i", "") + cpus;
    }

    private Map<String, String> environment(Map<String, String> secrets) {
        Map<String, String> variables = new HashMap<>();
        for (JsonNode entry : container.path("env")) {
            String name = entry.path("name").asText();
            JsonNode secret = entry.at("/valueFrom/secretKeyRef");
            if (entry.has("value")) {
                variables.put(
                        name,
                        REFERENCE
                                .matcher(entry.path("value").asText())
                                .replaceAll(found -> Matcher.quoteReplacement(
                                        variables.getOrDefault(found.group(1), found.group()))));
            } else if (secret.isMissingNode()) {
                String resource =
                        entry.at("/valueFrom/resourceFieldRef/resource").asText();
                variables.put(name, Integer.toString(cpus(container.at("/resources/" + resource.replace('.', '/')))));
            } else {
                String key =
                        secret.path("name").asText() + "/" + secret.path("key").asText();
                if (!secret.path("optional").asBoolean()) {
                    assertThat(secrets.keySet()).contains(key);
                }
                variables.compute(name, (unused, none) -> secrets.get(key));
            }
        }
        return variables;
    }

    private Map<String, String> onLoopback(Map<String, String> variables) {
        assertThat(variables.replace("QUARKUS_HTTP_HOST", Ports.LOOPBACK)).isEqualTo("0.0.0.0");
        assertThat(variables.replace("QUARKUS_HTTP_PORT", Integer.toString(port)))
                .isEqualTo(container.at("/ports/0/containerPort").asText());
        return variables;
    }

    private static int cpus(JsonNode quantity) {
        return (int) Math.ceil(Double.parseDouble(quantity.asText().replace("m", "e-3")));
    }

    /** Each probe passes, and within the time that the start-up probe allows. */
    Pod awaitProbes() {
        JsonNode startup = container.path("startupProbe");
        Duration allowed = Duration.ofSeconds(startup.path("periodSeconds").asLong()
                * startup.path("failureThreshold").asLong());
        for (String name : List.of("startupProbe", "livenessProbe", "readinessProbe")) {
            JsonNode probe = container.path(name).path("httpGet");
            assertThat(probe.path("port")).isEqualTo(container.at("/ports/0/name"));
            await(name)
                    .atMost(allowed)
                    .pollInterval(Duration.ofMillis(300))
                    .ignoreExceptions()
                    .failFast(() -> assertThat(process.isAlive()).as(this::log).isTrue())
                    .until(() -> call().get(probe.path("path").asText()).statusCode() == 200);
        }
        return this;
    }

    RequestSpecification call() {
        return RestAssured.given()
                .baseUri("http://" + Ports.LOOPBACK)
                .port(port)
                .basePath("");
    }

    String log() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends SIGTERM, and tells whether the process ended within its grace period. */
    boolean terminate() throws InterruptedException {
        long preStop = container.at("/lifecycle/preStop/sleep/seconds").asLong();
        process.destroy();
        return process.waitFor(spec.path("terminationGracePeriodSeconds").asLong() - preStop, TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
