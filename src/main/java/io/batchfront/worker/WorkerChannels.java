package io.batchfront.worker;

import io.batchfront.messaging.ChannelProgress;
import io.batchfront.messaging.Loops;
import io.batchfront.messaging.Received;
import io.batchfront.protocol.Chunk;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.concurrent.CompletionStage;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Connects the {@link Worker} to its topic and to the life of the process, if the process has that role. */
@Singleton
class WorkerChannels {
    static final String CHUNKS = "worker-chunks";

    private final Worker worker;
    private final boolean enabled;

    WorkerChannels(Worker worker, WorkerSettings settings) {
        this.worker = worker;
        enabled = settings.enabled();
    }

    @Incoming(CHUNKS)
    CompletionStage<Void> onChunk(Message<Received<Chunk>> message) {
        return worker.take(message);
    }

    void onStart(@Observes StartupEvent event, Loops loops, KafkaClientService clients) {
        if (enabled) {
            loops.start("chunks", ChannelProgress.PAUSE, new ChannelProgress(clients, CHUNKS, false));
            worker.announce();
        }
    }

    void onStop(@Observes ShutdownEvent event) throws InterruptedException {
        if (enabled) {
            worker.drain();
        }
    }

    @Singleton
    @Identifier(CHUNKS)
    static class Rebalancing implements KafkaConsumerRebalanceListener {
        private final Worker worker;

        Rebalancing(Worker worker) {
            this.worker = worker;
        }

        @Override
        public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
            worker.giveUp(partitions.stream().map(TopicPartition::partition).collect(Collectors.toSet()));
        }
    }
}
