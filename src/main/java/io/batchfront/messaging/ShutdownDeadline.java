package io.batchfront.messaging;

import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.Config;

/** Kafka's clients wait a minute for a broker that is away before they close. Nothing is lost by not waiting with them. */
@Singleton
class ShutdownDeadline {
    private static final int TERMINATED = 143;

    @SuppressWarnings("FutureReturnValueIgnored")
    void onStop(
            @Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) ShutdownDelayInitiatedEvent event,
            Config config) {
        if (LaunchMode.current() == LaunchMode.NORMAL) {
            long millis = config.getValue("batchfront.shutdown-deadline", Duration.class)
                    .toMillis();
            Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("shutdown-deadline"))
                    .schedule(() -> Runtime.getRuntime().halt(TERMINATED), millis, TimeUnit.MILLISECONDS);
        }
    }
}
