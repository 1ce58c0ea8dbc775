package io.batchfront.coordinator;

import io.batchfront.api.FrontUpdate;
import io.batchfront.coordinator.store.OptimizationQueries;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.Wakeup;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.BackPressureStrategy;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Follows the optimizations that have a stream of updates open. One query serves all streams, however many there are. */
@ApplicationScoped
public class UpdateFeed {
    private static final Duration PAUSE = Duration.ofMillis(200);

    public record Published(long sequence, String json) {}

    private static final class Listener {
        final String id;
        final MultiEmitter<? super Published> emitter;
        long seen;

        Listener(String id, MultiEmitter<? super Published> emitter, long seen) {
            this.id = id;
            this.emitter = emitter;
            this.seen = seen;
        }
    }

    private final OptimizationQueries queries;
    private final Set<Listener> listeners = ConcurrentHashMap.newKeySet();
    private final Wakeup arrivals = new Wakeup();
    private volatile boolean stopping;

    UpdateFeed(OptimizationQueries queries) {
        this.queries = queries;
    }

    /** The latest update whenever there is a newer one. It ends after the final one, when the request is gone, and when the process stops. */
    public Multi<Published> updates(String id, long afterSequence) {
        return Multi.createFrom()
                .<Published>emitter(
                        emitter -> {
                            Listener listener = new Listener(id, emitter, afterSequence);
                            listeners.add(listener);
                            emitter.onTermination(() -> listeners.remove(listener));
                            arrivals.signal();
                            if (stopping) {
                                emitter.complete();
                            }
                        },
                        BackPressureStrategy.LATEST);
    }

    /** One turn of its loop. While the database is away, the streams wait. */
    void poll() throws InterruptedException {
        arrivals.await(PAUSE);
        Map<String, List<Listener>> byId = listeners.stream().collect(Collectors.groupingBy(listener -> listener.id));
        Map<String, Long> sequences = byId.isEmpty() ? Map.of() : Await.result(queries.sequences(byId.keySet()));
        for (var followed : byId.entrySet()) {
            Long sequence = sequences.get(followed.getKey());
            if (sequence == null || followed.getValue().stream().anyMatch(listener -> listener.seen < sequence)) {
                tell(followed.getValue(), Await.result(queries.latest(followed.getKey())));
            }
        }
    }

    /** Open streams would otherwise hold up the shutdown, and then be cut. */
    void end(@Observes ShutdownDelayInitiatedEvent event) {
        stopping = true;
        listeners.forEach(listener -> listener.emitter.complete());
    }

    private static void tell(List<Listener> audience, Optional<FrontUpdate> latest) {
        Optional<Published> news = latest.map(update -> new Published(update.sequence(), Json.write(update)));
        for (Listener listener : audience) {
            news.filter(update -> update.sequence() > listener.seen).ifPresent(update -> {
                listener.seen = update.sequence();
                listener.emitter.emit(update);
            });
            if (latest.isEmpty() || latest.get().status().isFinal()) {
                listener.emitter.complete();
            }
        }
    }
}
