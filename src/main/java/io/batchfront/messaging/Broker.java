package io.batchfront.messaging;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.eclipse.microprofile.config.Config;

/** The cluster as a whole: it makes the missing topics before the channels open, and tells whether it is there. */
@Singleton
public class Broker {
    private static final int PROBE_MILLIS = 2000;

    private final Config config;
    private final Topics topics;
    private final Admin admin;

    Broker(Config config) {
        this.config = config;
        topics = Topics.from(config);
        admin = ClientSettings.admin(config);
    }

    @Produces
    @Singleton
    Topics topics() {
        return topics;
    }

    void createMissingTopics(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event)
            throws ExecutionException, InterruptedException {
        new TopicCreation(config).createAll(admin);
    }

    public CompletionStage<Integer> partitionsOf(String topic) {
        return admin.describeTopics(List.of(topic))
                .allTopicNames()
                .thenApply(found ->
                        Objects.requireNonNull(found.get(topic)).partitions().size())
                .toCompletionStage();
    }

    /** Blocks for two seconds at most. */
    boolean isReachable() {
        try {
            return !admin.describeCluster(new DescribeClusterOptions().timeoutMs(PROBE_MILLIS))
                    .nodes()
                    .get()
                    .isEmpty();
        } catch (ExecutionException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }
}
