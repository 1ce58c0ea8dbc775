package io.batchfront.messaging;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.Config;

/** Makes the topics that are missing, and leaves those that exist as they are. */
public final class TopicCreation {
    private final Config config;
    private final Topics topics;

    public TopicCreation(Config config) {
        this.config = config;
        topics = Topics.from(config);
    }

    void createAll(Admin admin) throws ExecutionException, InterruptedException {
        int partitions = config.getValue("batchfront.topics.partitions", Integer.class);
        Stream<NewTopic> internal = Stream.of(
                topic(topics.models(), 1).configs(keptFor(Duration.ofDays(7), "compact,delete")),
                topic(topics.evaluations(), partitions).configs(keptFor(Duration.ofDays(1), "delete")),
                topic(topics.results(), 1).configs(keptFor(Duration.ofHours(1), "delete")));
        create(admin, Stream.concat(publicTopics(), internal));
    }

    /** Those that a sender of requests uses. */
    public void createPublic(Admin admin) throws ExecutionException, InterruptedException {
        create(admin, publicTopics());
    }

    private Stream<NewTopic> publicTopics() {
        return Stream.of(topics.requests(), topics.fronts(), topics.deadLetters())
                .map(name -> topic(name, 1));
    }

    private void create(Admin admin, Stream<NewTopic> wanted) throws ExecutionException, InterruptedException {
        if (!config.getValue("batchfront.topics.create", Boolean.class)) {
            return;
        }
        Set<String> present = admin.listTopics().names().get();
        List<NewTopic> missing =
                wanted.filter(topic -> !present.contains(topic.name())).toList();
        for (KafkaFuture<Void> creation : admin.createTopics(missing).values().values()) {
            try {
                creation.get();
            } catch (ExecutionException e) {
                // Another process that started with us may have been quicker.
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        }
    }

    private NewTopic topic(String name, int partitions) {
        return new NewTopic(
                name, Optional.of(partitions), config.getOptionalValue("batchfront.topics.replicas", Short.class));
    }

    /** Only a closed segment is ever deleted, so segments must close as often as records expire. */
    private static Map<String, String> keptFor(Duration retention, String cleanup) {
        String millis = Long.toString(retention.toMillis());
        return Map.of("retention.ms", millis, "segment.ms", millis, "cleanup.policy", cleanup);
    }
}
