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
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/** The cluster as a whole. It makes the missing topics and checks them before the channels open, and keeps checking. */
@Singleton
public class Broker {
    private static final Logger LOG = Logger.getLogger(Broker.class);
    private static final int PROBE_MILLIS = 2000;
    private static final Duration CHECK_PAUSE = Duration.ofSeconds(5);

    /** A topic that was only just made takes a moment to show on every broker. */
    private static final int CHECKS_AT_START = 12;

    /** An operator who makes a topic anew gets about half a minute in which to do so. */
    private static final int CHECKS_BEFORE_CREATING = 30;

    private final TopicCheck check;
    private volatile List<String> faults = List.of();
    private volatile Map<String, Integer> messageLimits = Map.of();
    private int faultyChecks;
    private final Config config;
    private final Topics topics;
    private final Admin admin;

    Broker(Config config) {
        this.config = config;
        topics = Topics.from(config);
        admin = ClientSettings.admin(config);
        check = new TopicCheck(admin, config);
    }

    @Produces
    @Singleton
    Topics topics() {
        return topics;
    }

    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event, Loops loops)
            throws ExecutionException, InterruptedException {
        new TopicCreation(config).createAll(admin);
        faults = check.faults();
        for (int checks = 1; checks < CHECKS_AT_START && !faults.isEmpty(); checks++) {
            Thread.sleep(250);
            faults = check.faults();
        }
        requireNoFaults();
        readLimits();
        loops.start("broker", CHECK_PAUSE, this::checkAgain);
    }

    public Admin admin() {
        return admin;
    }

    /** What a message to this topic may weigh. */
    public int messageBytes(String topic) {
        return Math.min(Topics.MAX_MESSAGE_BYTES, messageLimits.getOrDefault(topic, Integer.MAX_VALUE));
    }

    /** Whether the latest check found all topics and rights. */
    boolean isUsable() {
        return faults.isEmpty();
    }

    private void checkAgain() throws ExecutionException, InterruptedException {
        faults = check.faults();
        faultyChecks = faults.isEmpty() ? 0 : faultyChecks + 1;
        if (faultyChecks > CHECKS_BEFORE_CREATING) {
            new TopicCreation(config).createAll(admin);
        }
        requireNoFaults();
        readLimits();
    }

    private void requireNoFaults() {
        if (!faults.isEmpty()) {
            throw new IllegalStateException(String.join("; ", faults));
        }
    }

    private void readLimits() throws InterruptedException {
        Map<String, Integer> limits = check.messageLimits();
        limits.forEach((topic, bytes) -> {
            if (bytes < Topics.MAX_MESSAGE_BYTES && !bytes.equals(messageLimits.get(topic))) {
                LOG.warnf(
                        "The topic %s has a max.message.bytes of %d. Below Kafka's default, large updates are abridged and large models fail",
                        topic, bytes);
            }
        });
        messageLimits = limits;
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
