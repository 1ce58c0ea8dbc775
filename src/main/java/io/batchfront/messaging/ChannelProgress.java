package io.batchfront.messaging;

import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.TopicPartition;

/** A turn that fails while an incoming channel has messages before it and takes none. It hangs if the channel's thread does. */
public final class ChannelProgress implements Loop.Turn {
    public static final Duration PAUSE = Duration.ofSeconds(2);

    private static final Duration TIMEOUT = Duration.ofMillis(100);

    private record Standing(int partitions, long position, long lag) {}

    private final KafkaClientService clients;
    private final String channel;
    private final boolean alone;
    private long position = -1;

    /** @param alone whether it is the only member of its group, which must therefore have partitions */
    public ChannelProgress(KafkaClientService clients, String channel, boolean alone) {
        this.clients = clients;
        this.channel = channel;
        this.alone = alone;
    }

    @Override
    public void take() throws InterruptedException, ExecutionException {
        Standing now = clients.getConsumer(channel)
                .runOnPollingThread(ChannelProgress::standing)
                .subscribeAsCompletionStage()
                .get();
        boolean moved = now.position() != position;
        position = now.position();
        if (now.lag() > 0 && !moved) {
            throw new IllegalStateException(now.lag() + " message(s) wait for the channel " + channel);
        }
        if (alone && now.partitions() == 0 && !moved) {
            throw new IllegalStateException("the channel " + channel + " has not joined its group");
        }
    }

    /** A paused partition waits for us on purpose, as when a worker holds all the chunks that it may. */
    private static Standing standing(org.apache.kafka.clients.consumer.Consumer<Object, Object> consumer) {
        Set<TopicPartition> paused = consumer.paused();
        long position = 0;
        long lag = 0;
        for (TopicPartition partition : consumer.assignment()) {
            position += consumer.position(partition, TIMEOUT);
            lag += paused.contains(partition)
                    ? 0
                    : consumer.currentLag(partition).orElse(0);
        }
        return new Standing(consumer.assignment().size(), position, lag);
    }
}
