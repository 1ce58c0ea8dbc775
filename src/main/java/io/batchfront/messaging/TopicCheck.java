package io.batchfront.messaging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.DescribeConfigsOptions;
import org.apache.kafka.clients.admin.DescribeConsumerGroupsOptions;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.eclipse.microprofile.config.Config;

/** Asks the broker whether this process's topics are there, and whether it may use them and its groups. */
final class TopicCheck {
    private static final int TIMEOUT_MILLIS = 10_000;

    /** @param key its setting, after {@code batchfront.topics.} or {@code batchfront.groups.} */
    private record Need(String key, String name, AclOperation operation) {}

    private final Admin admin;
    private final List<Need> topics = new ArrayList<>();
    private final List<Need> groups = new ArrayList<>();

    TopicCheck(Admin admin, Config config) {
        this.admin = admin;
        if (config.getValue("batchfront.coordinator.enabled", Boolean.class)) {
            add(topics, config, "topics", AclOperation.READ, "requests", "evaluation-results");
            add(topics, config, "topics", AclOperation.WRITE, "fronts", "dead-letters", "models", "evaluations");
            add(groups, config, "groups", AclOperation.READ, "coordinators");
            groups.add(new Need(
                    "groups.coordinators",
                    config.getValue("mp.messaging.incoming.coordinator-results.group.id", String.class),
                    AclOperation.READ));
        }
        if (config.getValue("batchfront.worker.enabled", Boolean.class)) {
            add(topics, config, "topics", AclOperation.READ, "models", "evaluations");
            add(topics, config, "topics", AclOperation.WRITE, "evaluation-results");
            add(groups, config, "groups", AclOperation.READ, "workers");
        }
    }

    /** Each in a sentence that names its setting. Throws if the broker is away. */
    List<String> faults() throws InterruptedException, ExecutionException {
        Map<String, KafkaFuture<TopicDescription>> describedTopics = admin.describeTopics(
                        names(topics),
                        new DescribeTopicsOptions()
                                .includeAuthorizedOperations(true)
                                .timeoutMs(TIMEOUT_MILLIS))
                .topicNameValues();
        Map<String, KafkaFuture<ConsumerGroupDescription>> describedGroups = admin.describeConsumerGroups(
                        names(groups),
                        new DescribeConsumerGroupsOptions()
                                .includeAuthorizedOperations(true)
                                .timeoutMs(TIMEOUT_MILLIS))
                .describedGroups();
        Set<String> faults = new LinkedHashSet<>();
        for (Need need : topics) {
            fault(
                            "topic",
                            need,
                            Objects.requireNonNull(describedTopics.get(need.name()))
                                    .thenApply(TopicDescription::authorizedOperations))
                    .ifPresent(faults::add);
        }
        for (Need need : groups) {
            fault(
                            "group",
                            need,
                            Objects.requireNonNull(describedGroups.get(need.name()))
                                    .thenApply(ConsumerGroupDescription::authorizedOperations))
                    .ifPresent(faults::add);
        }
        return List.copyOf(faults);
    }

    /** The {@code max.message.bytes} of those topics whose settings this user may see. */
    Map<String, Integer> messageLimits() throws InterruptedException {
        Map<String, Integer> limits = new HashMap<>();
        var described = admin.describeConfigs(
                names(topics).stream()
                        .map(name -> new ConfigResource(ConfigResource.Type.TOPIC, name))
                        .toList(),
                new DescribeConfigsOptions().timeoutMs(TIMEOUT_MILLIS));
        for (var topic : described.values().entrySet()) {
            try {
                var limit = topic.getValue().get().get(TopicConfig.MAX_MESSAGE_BYTES_CONFIG);
                if (limit != null && limit.value() != null) {
                    limits.put(topic.getKey().name(), Integer.valueOf(limit.value()));
                }
            } catch (ExecutionException ignored) {
                // The right to see them is not one that we need.
            }
        }
        return limits;
    }

    private static Optional<String> fault(String kind, Need need, KafkaFuture<Set<AclOperation>> allowed)
            throws InterruptedException, ExecutionException {
        String subject = "the " + kind + " " + need.name() + " (batchfront." + need.key() + ")";
        String denial = "this Kafka user may not " + need.operation().name().toLowerCase(Locale.ROOT) + " " + subject;
        try {
            Set<AclOperation> operations = allowed.get();
            // Not every broker that speaks Kafka's protocol tells.
            return operations == null || operations.isEmpty() || operations.contains(need.operation())
                    ? Optional.empty()
                    : Optional.of(denial);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof UnknownTopicOrPartitionException) {
                return Optional.of(subject + " does not exist; create it, or let batchfront.topics.create do so");
            }
            if (e.getCause() instanceof AuthorizationException) {
                return Optional.of(denial);
            }
            // A new broker may take a while to set its groups up.
            if (e.getCause() instanceof GroupIdNotFoundException
                    || (kind.equals("group") && e.getCause() instanceof RetriableException)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static void add(List<Need> needs, Config config, String kind, AclOperation operation, String... keys) {
        for (String key : keys) {
            needs.add(new Need(
                    kind + "." + key, config.getValue("batchfront." + kind + "." + key, String.class), operation));
        }
    }

    private static List<String> names(List<Need> needs) {
        return needs.stream().map(Need::name).distinct().toList();
    }
}
