package io.batchfront.coordinator.dispatch;

import io.batchfront.messaging.Broker;
import io.batchfront.messaging.Topics;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.DescribeConsumerGroupsOptions;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Follows the evaluations topic's partitions, and which worker reads which. */
@ApplicationScoped
public class WorkerRoster {
    public static final Duration PAUSE = Duration.ofSeconds(1);

    private static final Logger LOG = Logger.getLogger(WorkerRoster.class);
    private static final int TIMEOUT_MILLIS = 10_000;

    private final Admin admin;
    private final String topic;
    private final String group;
    private final WorkerLoads loads = new WorkerLoads();
    private List<List<Integer>> assignments = List.of();
    private boolean warned;

    WorkerRoster(Broker broker, Topics topics, @ConfigProperty(name = "batchfront.groups.workers") String group) {
        admin = broker.admin();
        topic = topics.evaluations();
        this.group = group;
    }

    WorkerLoads loads() {
        return loads;
    }

    public synchronized void refresh() throws InterruptedException, ExecutionException {
        int partitions = Objects.requireNonNull(
                        admin.describeTopics(List.of(topic), new DescribeTopicsOptions().timeoutMs(TIMEOUT_MILLIS))
                                .allTopicNames()
                                .get()
                                .get(topic))
                .partitions()
                .size();
        try {
            follow(Objects.requireNonNull(admin.describeConsumerGroups(
                            List.of(group), new DescribeConsumerGroupsOptions().timeoutMs(TIMEOUT_MILLIS))
                    .all()
                    .get()
                    .get(group)));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof AuthorizationException) {
                warnOnce("This Kafka user may not describe the group " + group
                        + ", so chunks go to the partitions in turn and not to the idlest worker");
            }
            assignments = List.of();
        }
        loads.update(partitions, assignments);
        if (assignments.size() > partitions) {
            warnOnce(assignments.size() + " workers share the " + partitions + " partitions of " + topic
                    + ", so some stay idle; add partitions");
        }
    }

    /** During a rebalance, the assignments from before it are the best guess. */
    private void follow(ConsumerGroupDescription workers) {
        if (workers.groupState() == GroupState.STABLE || workers.members().isEmpty()) {
            assignments = workers.members().stream()
                    .map(member -> member.assignment().topicPartitions().stream()
                            .filter(partition -> partition.topic().equals(topic))
                            .map(TopicPartition::partition)
                            .toList())
                    .toList();
        }
    }

    private void warnOnce(String text) {
        if (!warned) {
            LOG.warn(text);
            warned = true;
        }
    }
}
