package io.batchfront.testing.service;

import static io.batchfront.testing.service.Servers.unchecked;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.embedded.EmbeddedDatabase;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.KafkaText;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * One installation of the service: topics, groups and a database of its own on the given servers, the processes that
 * use them, and a plain Kafka client. Closing it kills its processes.
 */
public final class Cluster implements AutoCloseable {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final Servers servers;
    private final String name = "test" + COUNT.incrementAndGet();
    private final Map<String, Object> client = new HashMap<>();
    private final Map<String, String> environment = new HashMap<>();
    private final List<ServiceProcess> processes = new ArrayList<>();
    private final Map<String, TopicReader> readers = new HashMap<>();
    private final KafkaProducer<byte[], byte[]> producer;

    /** On the servers that all tests of this JVM share. */
    public Cluster() {
        this(Servers.shared(), Map.of());
    }

    /** @param clientSettings for the tests' own Kafka clients */
    public Cluster(Servers servers, Map<String, String> clientSettings) {
        this.servers = servers;
        client.putAll(Map.of(
                "bootstrap.servers", servers.brokerAddress(), "allow.auto.create.topics", "false", "linger.ms", "0"));
        client.putAll(clientSettings);
        producer = new KafkaProducer<>(client, new ByteArraySerializer(), new ByteArraySerializer());
        unchecked(() -> {
            try (Connection connection = servers.connect("postgres")) {
                return connection.createStatement().execute("create database " + name);
            }
        });
        environment.put("BATCHFRONT_KAFKA", servers.brokerAddress());
        environment.put("BATCHFRONT_DATABASE", servers.databaseUrl(name));
        environment.put("BATCHFRONT_DATABASE_USER", EmbeddedDatabase.USER);
        environment.put("BATCHFRONT_DATABASE_PASSWORD", servers.databasePassword());
        environment.put("BATCHFRONT_TOPICS_PREFIX", name);
        environment.put("BATCHFRONT_TOPICS_PARTITIONS", "12");
        environment.put("BATCHFRONT_GROUPS_WORKERS", name + "-workers");
        environment.put("BATCHFRONT_GROUPS_COORDINATORS", name + "-coordinators");
    }

    /** Of its database, and the beginning of those of its topics and groups. */
    public String name() {
        return name;
    }

    /** Leaves a variable to the service's default. */
    public Cluster without(String variable) {
        environment.remove(variable);
        return this;
    }

    public <T> T admin(Function<Admin, KafkaFuture<T>> call) {
        try (Admin admin = Admin.create(client)) {
            return unchecked(() -> call.apply(admin).get());
        }
    }

    public void createTopic(String shortName, int partitions, Map<String, String> settings) {
        admin(admin -> admin.createTopics(
                        List.of(new NewTopic(topic(shortName), partitions, (short) 1).configs(settings)))
                .all());
    }

    /** Takes one right on a topic from everyone, until the result is run. */
    public Runnable deny(AclOperation operation, String shortName) {
        ResourcePattern topic = new ResourcePattern(ResourceType.TOPIC, topic(shortName), PatternType.LITERAL);
        List<AclBinding> rules = List.of(
                new AclBinding(topic, new AccessControlEntry("User:*", "*", AclOperation.ALL, AclPermissionType.ALLOW)),
                new AclBinding(topic, new AccessControlEntry("User:*", "*", operation, AclPermissionType.DENY)));
        admin(admin -> admin.createAcls(rules).all());
        return () -> admin(admin -> admin.deleteAcls(
                        rules.stream().map(AclBinding::toFilter).toList())
                .all());
    }

    /** Another build of the application, as part of this installation. */
    public ServiceProcess serve(Path jar, String role, Map<String, String> moreEnvironment) {
        Map<String, String> all = new HashMap<>(environment);
        all.putAll(moreEnvironment);
        ServiceProcess process =
                ServiceProcess.start(jar, ServiceProcess.CHEAP_JVM, all, List.of("serve", "--role", role));
        processes.add(process);
        return process;
    }

    public Servers servers() {
        return servers;
    }

    /** The variables that make a process part of this installation. */
    public Map<String, String> environment() {
        return Map.copyOf(environment);
    }

    /** Sets a variable for the processes that are started from now on. */
    public Cluster with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    /** Makes the service notice faults in seconds. */
    public Cluster impatient() {
        return with("KAFKA_SESSION_TIMEOUT_MS", "3000")
                .with("KAFKA_HEARTBEAT_INTERVAL_MS", "500")
                .with("BATCHFRONT_COORDINATOR_LEASE", "3s")
                .with("BATCHFRONT_COORDINATOR_RESEND_AFTER", "4s")
                .with("BATCHFRONT_COORDINATOR_UPDATE_INTERVAL", "200ms");
    }

    /** Starts {@code serve --role ROLE} and returns at once: see {@link ServiceProcess#awaitReady}. */
    public ServiceProcess serve(String role) {
        return serve(role, Map.of());
    }

    public ServiceProcess serve(String role, Map<String, String> moreEnvironment) {
        return run(ServiceProcess.CHEAP_JVM, moreEnvironment, "serve", "--role", role);
    }

    public ServiceProcess run(List<String> jvmOptions, Map<String, String> moreEnvironment, String... arguments) {
        Map<String, String> all = new HashMap<>(environment);
        all.putAll(moreEnvironment);
        ServiceProcess process = ServiceProcess.start(jvmOptions, all, List.of(arguments));
        processes.add(process);
        return process;
    }

    /** The full name of {@code requests}, {@code fronts}, {@code dead-letters} and so on. */
    public String topic(String shortName) {
        return name + "." + shortName;
    }

    public Map<String, Object> clientSettings() {
        return Map.copyOf(client);
    }

    /** Publishes a request or a cancellation under its id. */
    public void send(JsonNode message) {
        send(message.path("id").asText(), Json.write(message));
    }

    public void send(String key, String value) {
        send(new ProducerRecord<>(
                topic("requests"), key == null ? null : KafkaText.bytes(key), KafkaText.bytes(value)));
    }

    public void send(ProducerRecord<byte[], byte[]> record) {
        unchecked(() -> producer.send(record).get());
    }

    /** All that has been read of a topic so far, from its beginning. */
    public List<ConsumerRecord<byte[], byte[]>> records(String shortName) {
        return readers.computeIfAbsent(shortName, key -> new TopicReader(client, topic(key)))
                .records();
    }

    public List<ConsumerRecord<byte[], byte[]>> records(String shortName, String key) {
        return records(shortName).stream()
                .filter(record -> key.equals(KafkaText.text(record.key())))
                .toList();
    }

    public List<FrontUpdate> updates(String id) {
        return records("fronts", id).stream()
                .map(record -> Json.read(record.value(), FrontUpdate.class))
                .toList();
    }

    public FrontUpdate awaitUpdate(String id, Predicate<FrontUpdate> wanted) {
        return Eventually.find(
                "an update of " + id, () -> updates(id).stream().filter(wanted).findFirst());
    }

    public FrontUpdate awaitFinal(String id) {
        return awaitUpdate(id, update -> update.status().isFinal());
    }

    /** The ids of the members of the workers' group that have been given partitions. */
    public Set<String> workers() {
        String group = name + "-workers";
        try (Admin admin = Admin.create(client)) {
            return unchecked(() ->
                            admin.describeConsumerGroups(List.of(group)).all().get())
                    .get(group)
                    .members()
                    .stream()
                    .filter(member -> !member.assignment().topicPartitions().isEmpty())
                    .map(MemberDescription::consumerId)
                    .collect(Collectors.toSet());
        }
    }

    public void execute(String sql) {
        unchecked(() -> {
            try (Connection connection = servers.connect(name)) {
                return connection.createStatement().execute(sql);
            }
        });
    }

    /** Runs a query that gives one number. */
    public long count(String sql) {
        return unchecked(() -> {
            try (Connection connection = servers.connect(name);
                    ResultSet result = connection.createStatement().executeQuery(sql)) {
                result.next();
                return result.getLong(1);
            }
        });
    }

    @Override
    public void close() {
        processes.forEach(ServiceProcess::kill);
        readers.values().forEach(TopicReader::close);
        producer.close(Duration.ZERO);
    }
}
