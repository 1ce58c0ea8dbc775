package io.batchfront.testing.service;

import static io.batchfront.testing.service.Servers.unchecked;
import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.embedded.Ports;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The packaged application as a process. Its output is kept in {@code target/service-logs}. */
public final class ServiceProcess implements AutoCloseable {
    /** Tests start many JVMs and ask little of each. */
    public static final List<String> CHEAP_JVM = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m");

    /** The system property that names another checkout, whose packaged application then runs in place of ours. */
    public static final String CHECKOUT = "checkout";

    private static final Path JAR = Path.of(
                    System.getProperty(CHECKOUT, "."), "target", "quarkus-app", "quarkus-run.jar")
            .toAbsolutePath()
            .normalize();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final Process process;
    private final Path out;
    private final Path err;
    private final int port;

    private ServiceProcess(List<String> command, Map<String, String> environment, int port) throws IOException {
        this.port = port;
        Path logs = Files.createDirectories(Path.of("target", "service-logs"));
        String name = "%d-%02d".formatted(ProcessHandle.current().pid(), COUNT.incrementAndGet());
        out = logs.resolve(name + ".out");
        err = logs.resolve(name + ".err");

        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().keySet().removeIf(variable -> variable.matches("(BATCHFRONT|KAFKA|QUARKUS)_.*"));
        builder.environment().putAll(environment);
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    }

    /** Any command. It gets a free port through {@code QUARKUS_HTTP_PORT}, unless the environment names one. */
    public static ServiceProcess start(Map<String, String> environment, String... arguments) {
        return start(CHEAP_JVM, environment, List.of(arguments));
    }

    public static ServiceProcess start(
            List<String> jvmOptions, Map<String, String> environment, List<String> arguments) {
        return start(JAR, jvmOptions, environment, arguments);
    }

    /** Another build of the application. */
    public static ServiceProcess start(
            Path jar, List<String> jvmOptions, Map<String, String> environment, List<String> arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(jvmOptions);
        command.addAll(List.of("-Dfile.encoding=UTF-8", "-jar", jar.toString()));
        command.addAll(arguments);
        return start(command, environment);
    }

    /** Any program, such as the native worker. */
    public static ServiceProcess start(List<String> command, Map<String, String> environment) {
        Map<String, String> all = new HashMap<>(environment);
        int port = Integer.parseInt(all.computeIfAbsent(
                "QUARKUS_HTTP_PORT", name -> unchecked(Ports::free).toString()));
        return unchecked(() -> new ServiceProcess(command, all, port));
    }

    public int port() {
        return port;
    }

    public String url(String path) {
        return "http://" + Ports.LOOPBACK + ":" + port + path;
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    public ServiceProcess awaitReady() {
        Eventually.that("a ready process, whose log is " + out, () -> {
            assertThat(process.isAlive())
                    .as(() -> "a running process, which said:\n" + log())
                    .isTrue();
            return status("/q/health/ready") == 200;
        });
        return this;
    }

    /** The status of a GET, or 0 if nothing answers. */
    public int status(String path) {
        return get(path).map(HttpResponse::statusCode).orElse(0);
    }

    /** The sum of the samples that begin so, such as {@code batchfront_requests_total{outcome="failed"}}. */
    public double metric(String sample) {
        String name = sample.replaceFirst("}$", "");
        return get("/q/metrics")
                .orElseThrow()
                .body()
                .lines()
                .filter(line -> line.startsWith(name))
                .map(line -> Double.parseDouble(line.replaceFirst(" # .*", "").replaceFirst(".* ", "")))
                .reduce(Double::sum)
                .orElseThrow(() -> new AssertionError("no metric " + sample));
    }

    public String out() {
        return read(out);
    }

    public String err() {
        return read(err);
    }

    public String log() {
        return out() + err();
    }

    /** Gives the exit status. */
    public int awaitExit() {
        Eventually.that("the end of the process, whose log is " + out, () -> !process.isAlive());
        return process.exitValue();
    }

    /** SIGTERM. Gives the exit status. */
    public int terminate() {
        process.destroy();
        return awaitExit();
    }

    /** SIGKILL. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    /** Any other signal, such as INT, STOP or CONT. */
    public void signal(String name) {
        assertThat(unchecked(() -> new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor()))
                .isZero();
    }

    /** Lets it stop what it has started. */
    @Override
    public void close() {
        process.destroy();
        if (!unchecked(() -> process.waitFor(40, TimeUnit.SECONDS))) {
            kill();
        }
    }

    private Optional<HttpResponse<String>> get(String path) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url(path)))
                .timeout(Duration.ofSeconds(30))
                .build();
        return unchecked(() -> {
            try {
                return Optional.of(HTTP.send(request, HttpResponse.BodyHandlers.ofString()));
            } catch (IOException nothingAnswers) {
                return Optional.empty();
            }
        });
    }

    private static String read(Path file) {
        return new String(unchecked(() -> Files.readAllBytes(file)), StandardCharsets.UTF_8);
    }
}
