package io.batchfront.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Outcomes;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.Servers;
import io.batchfront.testing.service.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A broker that asks for SASL and a database behind TLS, reached by configuration alone. */
class SecureConnectionsIT {
    private static final String MODULE = "org.apache.kafka.common.security.plain.PlainLoginModule required";
    private static final String SECRET = "s3cret-of-the-broker";
    private static final String JAAS = MODULE + " username=\"batchfront\" password=\"" + SECRET + "\";";
    private static final String DATABASE_SECRET = "p$a${ss} w\\$rd";

    @TempDir
    static Path directory;

    private static Servers servers;
    private static Cluster cluster;

    @BeforeAll
    static void start() throws Exception {
        Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwxr-xr-x"));
        writeCertificate();
        servers = new Servers(
                Map.of(
                        "listener.security.protocol.map", "CLIENTS:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT",
                        "sasl.enabled.mechanisms", "PLAIN",
                        "sasl.mechanism.inter.broker.protocol", "PLAIN",
                        "listener.name.clients.plain.sasl.jaas.config",
                                JAAS.replace(";", " user_batchfront=\"" + SECRET + "\";")),
                Map.of(
                        "fsync",
                        "off",
                        "ssl",
                        "on",
                        "ssl_cert_file",
                        directory.resolve("server.crt").toString(),
                        "ssl_key_file",
                        directory.resolve("server.key").toString()));
        cluster = new Cluster(
                        servers,
                        Map.of(
                                "security.protocol",
                                "SASL_PLAINTEXT",
                                "sasl.mechanism",
                                "PLAIN",
                                "sasl.jaas.config",
                                JAAS))
                .with("KAFKA_SECURITY_PROTOCOL", "SASL_PLAINTEXT")
                .with("KAFKA_SASL_MECHANISM", "PLAIN")
                .with("KAFKA_SASL_JAAS_CONFIG", JAAS);
        cluster.execute("create role service login superuser password '" + DATABASE_SECRET + "'");
        cluster.with("BATCHFRONT_DATABASE_USER", "service")
                .with("BATCHFRONT_DATABASE_PASSWORD", DATABASE_SECRET)
                .with(
                        "BATCHFRONT_DATABASE",
                        cluster.environment().get("BATCHFRONT_DATABASE") + "?sslmode=verify-full&sslrootcert="
                                + directory.resolve("server.crt"));
    }

    @AfterAll
    static void stop() {
        cluster.close();
        servers.close();
    }

    @Test
    void aRequestIsServedAndNoSecretIsLogged() {
        ServiceProcess service = cluster.serve(
                        "all", Map.of("QUARKUS_LOG_LEVEL", "INFO", "BATCHFRONT_LOG_LEVEL", "DEBUG"))
                .awaitReady();
        ObjectNode request = Requests.laboratory("secure", 20);
        cluster.send(request);

        Outcomes.assertUndisturbed(cluster, request);
        String connections =
                "select count(*) from pg_stat_ssl join pg_stat_activity using (pid) where usename = 'service' and ";
        assertThat(cluster.count(connections + "ssl")).isGreaterThan(1);
        assertThat(cluster.count(connections + "not ssl")).isZero();
        assertThat(service.log()).contains("Request secure").doesNotContain(SECRET, DATABASE_SECRET);
    }

    @Test
    void wrongCredentialsGetOneLineThatDoesNotRepeatThem() {
        assertThat(refusal("KAFKA_SASL_JAAS_CONFIG", JAAS.replace(SECRET, "wrong-" + SECRET)))
                .contains("cannot sign in to Kafka");
        assertThat(refusal("KAFKA_SASL_JAAS_CONFIG", MODULE + " username=x " + SECRET + ";"))
                .contains("not well formed");
        assertThat(refusal("BATCHFRONT_DATABASE_PASSWORD", SECRET)).contains("password authentication failed");
    }

    private static String refusal(String variable, String value) {
        ServiceProcess process = cluster.serve("coordinator", Map.of(variable, value));
        assertThat(process.awaitExit()).isEqualTo(1);
        assertThat(process.log()).hasLineCount(1).doesNotContain(SECRET);
        return process.log();
    }

    private static void writeCertificate() throws Exception {
        Path store = directory.resolve("server.p12");
        char[] password = "changeit".toCharArray();
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-alias",
                        "server",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=127.0.0.1",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        new String(password))
                .start();
        assertThat(keytool.waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), password);
        writePem("server.crt", "CERTIFICATE", keys.getCertificate("server").getEncoded());
        Path key = writePem(
                "server.key", "PRIVATE KEY", keys.getKey("server", password).getEncoded());
        Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-------"));
    }

    private static Path writePem(String name, String kind, byte[] content) throws IOException {
        return Files.writeString(
                directory.resolve(name),
                "-----BEGIN %s-----%n%s%n-----END %s-----%n"
                        .formatted(kind, Base64.getMimeEncoder().encodeToString(content), kind));
    }
}
