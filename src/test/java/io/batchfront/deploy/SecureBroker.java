package io.batchfront.deploy;

import static org.awaitility.Awaitility.await;

import io.batchfront.embedded.EmbeddedBroker;
import io.batchfront.embedded.Ports;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;

/**
 * The embedded broker as a production one is set up: the service gets in only with SCRAM over mutual TLS. The test
 * itself uses a second, plain listener.
 */
final class SecureBroker implements AutoCloseable {
    static final String USER = "batchfront";
    static final String PASSWORD = "s3cret/with $igns; and=spaces";

    private final Identity identity;
    private final String address;
    private final EmbeddedBroker broker;
    private final Admin admin;

    SecureBroker(Path folder) throws Exception {
        identity = Identity.generate(folder);
        address = Ports.LOOPBACK + ":" + Ports.free();
        int plainPort = Ports.free();
        broker = EmbeddedBroker.start(folder.resolve("kafka"), plainPort, settings(plainPort));
        admin = Admin.create(plainClient());
        var scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
        admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion(USER, scram, PASSWORD)))
                .all()
                .get();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> admin.describeUserScramCredentials().users().get().contains(USER));
    }

    private Map<String, String> settings(int plainPort) throws IOException {
        String controller = Ports.LOOPBACK + ":" + Ports.free();
        Map<String, String> settings = new HashMap<>();
        settings.put(
                "listeners",
                "CLIENTS://%s:%d,SECURE://%s,CONTROLLER://%s"
                        .formatted(Ports.LOOPBACK, plainPort, address, controller));
        settings.put("listener.security.protocol.map", "CLIENTS:PLAINTEXT,SECURE:SASL_SSL,CONTROLLER:PLAINTEXT");
        settings.put("controller.quorum.voters", "1@" + controller);
        settings.put("auto.create.topics.enable", "false");
        settings.put("listener.name.secure.sasl.enabled.mechanisms", "SCRAM-SHA-512");
        settings.put(
                "listener.name.secure.scram-sha-512.sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required;");
        settings.put("listener.name.secure.ssl.client.auth", "required");
        settings.putAll(tls());
        return settings;
    }

    private Map<String, String> tls() {
        return Map.of(
                "ssl.truststore.type", "PEM",
                "ssl.truststore.certificates", identity.certificate(),
                "ssl.keystore.type", "PEM",
                "ssl.keystore.certificate.chain", identity.certificate(),
                "ssl.keystore.key", identity.privateKey());
    }

    /** The secure listener, as HOST:PORT. */
    String address() {
        return address;
    }

    /** The broker's, which is also the only one that it accepts from a client. */
    Identity identity() {
        return identity;
    }

    Map<String, String> secureClient() {
        Map<String, String> settings = new HashMap<>(tls());
        settings.put("bootstrap.servers", address);
        settings.put("security.protocol", "SASL_SSL");
        settings.put("sasl.mechanism", "SCRAM-SHA-512");
        settings.put(
                "sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"%s\" password=\"%s\";"
                        .formatted(USER, PASSWORD));
        return settings;
    }

    Map<String, Object> plainClient() {
        return Map.of("bootstrap.servers", broker.address());
    }

    Admin admin() {
        return admin;
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
        broker.close();
    }
}
