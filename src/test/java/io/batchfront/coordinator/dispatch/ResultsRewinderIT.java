package io.batchfront.coordinator.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.testing.service.Cluster;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.junit.jupiter.api.Test;

class ResultsRewinderIT {
    @Test
    void readingBeginsAtTheFirstRecentResultOrElseAtTheEnd() throws Exception {
        try (Cluster cluster = new Cluster();
                Admin admin = Admin.create(cluster.clientSettings())) {
            String topic = cluster.topic("evaluation-results");
            admin.createTopics(List.of(new NewTopic(topic, 3, (short) 1))).all().get();
            TopicPartition empty = new TopicPartition(topic, 0);
            TopicPartition quiet = new TopicPartition(topic, 1);
            TopicPartition busy = new TopicPartition(topic, 2);
            long now = System.currentTimeMillis();
            long longAgo = now - 2 * ResultsRewinder.LOOK_BACK.toMillis();
            send(cluster, quiet, longAgo, longAgo);
            send(cluster, busy, longAgo, now, now);

            Map<String, Object> settings = new HashMap<>(cluster.clientSettings());
            settings.put("auto.offset.reset", "none");
            try (var consumer =
                    new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
                List<TopicPartition> partitions = List.of(empty, quiet, busy);
                consumer.assign(partitions);
                new ResultsRewinder().onPartitionsAssigned(consumer, partitions);

                assertThat(partitions).map(consumer::position).containsExactly(0L, 2L, 1L);
            }
        }
    }

    private static void send(Cluster cluster, TopicPartition to, long... times) {
        for (long time : times) {
            cluster.send(new ProducerRecord<>(to.topic(), to.partition(), time, new byte[1], new byte[1]));
        }
    }
}
