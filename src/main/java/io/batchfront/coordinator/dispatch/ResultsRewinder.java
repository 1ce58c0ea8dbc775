package io.batchfront.coordinator.dispatch;

import io.batchfront.coordinator.Coordinator;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.jboss.logging.Logger;

/**
 * Begins the results topic a little way back, which covers the time that a coordinator takes to join its group. Kafka's
 * own {@code by_duration} does not serve: on a topic without recent records it waits out a request's timeout.
 */
@Singleton
@Identifier(Coordinator.RESULTS)
class ResultsRewinder implements KafkaConsumerRebalanceListener {
    static final Duration LOOK_BACK = Duration.ofMinutes(2);

    private static final Logger LOG = Logger.getLogger(ResultsRewinder.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        long since = System.currentTimeMillis() - LOOK_BACK.toMillis();
        try {
            // The ends are read first, so that a result that comes in between is not passed over.
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions, TIMEOUT);
            Map<TopicPartition, OffsetAndTimestamp> recent = consumer.offsetsForTimes(
                    partitions.stream().collect(Collectors.toMap(partition -> partition, partition -> since)), TIMEOUT);
            ends.forEach((partition, end) -> {
                OffsetAndTimestamp first = recent.get(partition);
                consumer.seek(partition, first == null ? end : first.offset());
            });
        } catch (TimeoutException brokerAway) {
            LOG.warn("Could not look back on the results topic, so some chunks may be sent again");
        }
    }
}
