package io.batchfront.coordinator.store;

import io.batchfront.messaging.EventType;
import io.batchfront.messaging.TraceContext;
import io.batchfront.messaging.Wakeup;
import io.batchfront.protocol.Payload;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;

/** Events are stored in the transaction that decides them and published from there, so none is lost or invented. */
@ApplicationScoped
public class Outbox {
    /** The most events that are published in one go. */
    public static final int BATCH = 20;

    /** Less than a transaction may take, so that a broker that is away is not taken for a dead connection. */
    private static final Duration BROKER_PATIENCE = Duration.ofSeconds(35);

    @SuppressWarnings("ArrayRecordComponent")
    public record Event(EventType type, String optimizationId, String eventId, TraceContext trace, byte[] payload)
            implements Payload {

        /** As it was stored, so that a repeat has the same bytes in any release. */
        @Override
        public byte[] toBytes() {
            return payload;
        }
    }

    private final Database database;
    private final Wakeup newUpdates = new Wakeup();
    private final Wakeup newCopies = new Wakeup();

    Outbox(Database database) {
        this.database = database;
    }

    /**
     * Hands the oldest events of a type to the broker, forgets them once it has them, and gives their number. One coordinator
     * does so at a time, which keeps a request's updates in order.
     */
    public Uni<Integer> publish(EventType type, Function<List<Event>, Uni<Void>> broker) {
        return database.transaction(session -> session.createNativeQuery(
                        "select pg_try_advisory_xact_lock(hashtext('batchfront.outbox'), :part)", Boolean.class)
                .setParameter("part", type == EventType.FRONT_UPDATE ? 0 : 1)
                .getSingleResult()
                .chain(ours -> ours ? oldest(session, type) : Uni.createFrom().item(List.<OutboxRow>of()))
                .chain(rows -> rows.isEmpty() ? Uni.createFrom().item(0) : send(session, rows, broker)));
    }

    /** Returns early when this process has added an event. Those that another left behind are found by asking. */
    public void awaitNews(EventType type, Duration timeout) throws InterruptedException {
        (type == EventType.FRONT_UPDATE ? newUpdates : newCopies).await(timeout);
    }

    /** After a transaction that has added a copy of a request. */
    void copyAdded() {
        newCopies.signal();
    }

    /** A transaction that adds events. */
    <T> Uni<T> transaction(Function<Mutiny.StatelessSession, Uni<T>> work) {
        return database.transaction(work).invoke(() -> newUpdates.signal());
    }

    static Uni<Void> addLatest(Mutiny.StatelessSession session, OptimizationRow row) {
        return add(session, row, EventType.FRONT_UPDATE, row.id + "/" + row.sequence, row.latest);
    }

    static Uni<Void> add(
            Mutiny.StatelessSession session, OptimizationRow about, EventType type, String eventId, byte[] payload) {
        OutboxRow row = new OutboxRow();
        row.kind = type;
        row.optimizationId = about.id;
        row.eventId = eventId;
        row.traceparent = about.traceparent;
        row.payload = payload;
        return session.insert(row);
    }

    private static Uni<List<OutboxRow>> oldest(Mutiny.StatelessSession session, EventType type) {
        return session.createSelectionQuery("from OutboxRow where kind = :kind order by id", OutboxRow.class)
                .setParameter("kind", type)
                .setMaxResults(BATCH)
                .getResultList();
    }

    private static Uni<Integer> send(
            Mutiny.StatelessSession session, List<OutboxRow> rows, Function<List<Event>, Uni<Void>> broker) {
        List<Event> events = rows.stream()
                .map(row -> new Event(
                        row.kind, row.optimizationId, row.eventId, new TraceContext(row.traceparent), row.payload))
                .toList();
        // By their ids and not by a range: a transaction that is still open may hold a lower one.
        // In one statement: the driver's batches can hang behind PgBouncer.
        return Database.onThisContext(broker.apply(events)
                        .ifNoItem()
                        .after(BROKER_PATIENCE)
                        .failWith(() -> new IllegalStateException("the broker did not take them")))
                .chain(() -> session.createMutationQuery("delete OutboxRow where id in :ids")
                        .setParameter("ids", rows.stream().map(row -> row.id).toList())
                        .executeUpdate())
                .replaceWith(rows.size());
    }
}
