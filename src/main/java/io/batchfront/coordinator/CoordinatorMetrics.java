package io.batchfront.coordinator;

import io.batchfront.api.FrontUpdate;
import io.batchfront.coordinator.store.OptimizationQueries;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;

/** {@code docs/operations.md} describes each metric. All exist from the start, so that a first event shows as a rise. */
@ApplicationScoped
public class CoordinatorMetrics {
    public enum RequestOutcome {
        ACCEPTED,
        DUPLICATE,
        CONFLICT,
        COMPLETED,
        CANCELLED,
        FAILED,
        REJECTED
    }

    public enum Resend {
        TIMEOUT,
        FAILURE,
        MODEL_MISSING,
        OTHER_VERSION
    }

    private final Map<RequestOutcome, Counter> requests = new EnumMap<>(RequestOutcome.class);
    private final Map<Resend, Counter> resends = new EnumMap<>(Resend.class);
    private final Counter droppedResults;
    private final Counter deadLetters;
    private final Counter publishedUpdates;
    private final Counter droppedCopies;
    private final Counter abridgedUpdates;
    private final AtomicLong stalled = new AtomicLong();
    private final AtomicLong running = new AtomicLong();
    private final AtomicLong waiting = new AtomicLong();
    private final AtomicLong outstanding = new AtomicLong();
    private final AtomicLong unpublished = new AtomicLong();

    public CoordinatorMetrics(MeterRegistry registry) {
        for (RequestOutcome outcome : RequestOutcome.values()) {
            requests.put(
                    outcome,
                    counter("requests", "Requests by outcome")
                            .tag("outcome", label(outcome))
                            .register(registry));
        }
        for (Resend reason : Resend.values()) {
            resends.put(
                    reason,
                    counter("chunks.resent", "Chunks sent again")
                            .tag("reason", label(reason))
                            .register(registry));
        }
        droppedResults = counter("results.dropped", "Results that were repeated, late or damaged")
                .register(registry);
        deadLetters =
                counter("dead.letters", "Messages put on the dead letters").register(registry);
        publishedUpdates =
                counter("updates.published", "Front updates published").register(registry);
        droppedCopies = counter("copies.dropped", "Copies of HTTP requests that the requests topic refused")
                .register(registry);
        abridgedUpdates = counter("updates.abridged", "Front updates that were shortened to fit their topic")
                .register(registry);
        gauge("searches.stalled", "Searches that had to send a chunk again and have had no result since", stalled)
                .register(registry);
        gauge("searches.running", "Searches that this process runs", running).register(registry);
        gauge("searches.waiting", "Requests in the database that wait their turn", waiting)
                .register(registry);
        gauge("chunks.outstanding", "Chunks sent and not yet answered", outstanding)
                .register(registry);
        gauge("outbox.size", "Events in the database that are not yet published", unpublished)
                .register(registry);
    }

    public void request(RequestOutcome outcome) {
        Objects.requireNonNull(requests.get(outcome)).increment();
    }

    public void finished(FrontUpdate.Status status) {
        request(RequestOutcome.valueOf(status.name()));
    }

    public void resent(Resend reason) {
        Objects.requireNonNull(resends.get(reason)).increment();
    }

    public void resultDropped() {
        droppedResults.increment();
    }

    public void deadLetter() {
        deadLetters.increment();
    }

    void updatePublished() {
        publishedUpdates.increment();
    }

    void copyDropped() {
        droppedCopies.increment();
    }

    void updateAbridged() {
        abridgedUpdates.increment();
    }

    public void stalledChanged(int by) {
        stalled.addAndGet(by);
    }

    public void outstandingChanged(int by) {
        outstanding.addAndGet(by);
    }

    public void running(int searches) {
        running.set(searches);
    }

    public void queues(OptimizationQueries.QueueSizes sizes) {
        waiting.set(sizes.waiting());
        unpublished.set(sizes.unpublished());
    }

    private static Counter.Builder counter(String name, String description) {
        return Counter.builder("batchfront." + name).description(description);
    }

    private static Gauge.Builder<?> gauge(String name, String description, AtomicLong value) {
        return Gauge.builder("batchfront." + name, value::get).description(description);
    }

    private static String label(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
