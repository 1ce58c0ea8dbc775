package io.batchfront.coordinator.store;

import io.batchfront.api.FrontUpdate;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.api.StoredModel;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.EventType;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import org.hibernate.LockMode;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** What those who send requests may do to them. Any coordinator does it, whichever runs the search. */
@ApplicationScoped
public class RequestStore {
    public enum Admitted {
        NEW,
        /** New, but a cancellation had come before it. */
        CANCELLED,
        DUPLICATE,
        CONFLICT
    }

    public enum Cancelled {
        NOW,
        ALREADY_FINISHED,
        UNKNOWN
    }

    private final Database database;
    private final Outbox outbox;

    RequestStore(Database database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    /** Nothing if the id is free. It spares a repeat the work of being checked. */
    public Uni<Optional<Admitted>> recognise(String id, String contentHash) {
        return outbox.transaction(session -> session.get(OptimizationRow.class, id)
                .chain(known -> known == null
                        ? Uni.createFrom().item(Optional.<Admitted>empty())
                        : repeat(session, known, contentHash).map(Optional::of)));
    }

    /**
     * @param log the event log from which its model is to be discovered
     * @param copy the request for the requests topic, if it came by another way
     */
    public Uni<Admitted> admit(
            StoredRequest request, long memoryBytes, @Nullable InputFile log, byte @Nullable [] copy) {
        OptimizationRow row = OptimizationRow.of(request, memoryBytes);
        return outbox.transaction(session -> lock(session, request.id())
                        .chain(known -> known == null
                                ? lastSequence(session, row.id)
                                        .invoke(last -> {
                                            FrontUpdate first = request.latest().withSequence(last + 1);
                                            row.setLatest(first, Json.bytes(first));
                                        })
                                        .chain(() -> insert(session, row, request.model(), log, copy))
                                : repeat(session, known, request.contentHash())))
                .invoke(() -> {
                    if (copy != null) {
                        outbox.copyAdded();
                    }
                });
    }

    /**
     * Ends a request with the front of its latest update. Its owner learns of it when its lease no longer holds.
     *
     * @param ifUnknown for how long a request that comes later under this id is cancelled on arrival
     */
    public Uni<Cancelled> cancel(String id, Duration ifUnknown) {
        return outbox.transaction(session -> lock(session, id).chain(row -> {
            if (row == null) {
                return remember(session, id, ifUnknown).replaceWith(Cancelled.UNKNOWN);
            }
            return row.stage == Stage.FINISHED
                    ? Uni.createFrom().item(Cancelled.ALREADY_FINISHED)
                    : cancel(session, row).replaceWith(Cancelled.NOW);
        }));
    }

    public Uni<Boolean> delete(String id) {
        return database.transaction(session -> session.createMutationQuery("delete OptimizationRow where id = :id")
                .setParameter("id", id)
                .executeUpdate()
                .map(deleted -> deleted > 0));
    }

    /** Whether an optimization has this id, or had it until it was deleted. */
    public Uni<Boolean> hasHad(String id) {
        return database.statement(session -> session.get(OptimizationRow.class, id)
                .chain(row -> row != null
                        ? Uni.createFrom().item(true)
                        : lastSequence(session, id).map(last -> last > 0)));
    }

    /** Of the deleted optimizations that had this id; 0 if there were none. */
    private static Uni<Long> lastSequence(Mutiny.StatelessSession session, String id) {
        return session.createNativeQuery(
                        "select coalesce(max(sequence), 0) from deleted_optimization where id_hash = sha256(convert_to(:id, 'UTF8'))",
                        Long.class)
                .setParameter("id", id)
                .getSingleResult();
    }

    /** The row, or null. The id itself is locked too, since there may be no row to lock. */
    private static Uni<OptimizationRow> lock(Mutiny.StatelessSession session, String id) {
        return session.createNativeQuery(
                        "select 1 from pg_advisory_xact_lock(hashtext('batchfront.request'), hashtext(:id))",
                        Integer.class)
                .setParameter("id", id)
                .getSingleResult()
                .chain(() -> session.get(OptimizationRow.class, id, LockMode.PESSIMISTIC_WRITE));
    }

    /** Whoever repeats a finished request is waiting for its answer, and gets the same one again. */
    private static Uni<Admitted> repeat(Mutiny.StatelessSession session, OptimizationRow known, String contentHash) {
        if (!known.contentHash.equals(contentHash)) {
            return Uni.createFrom().item(Admitted.CONFLICT);
        }
        return (known.stage == Stage.FINISHED ? Outbox.addLatest(session, known) : nothing())
                .replaceWith(Admitted.DUPLICATE);
    }

    private static Uni<Admitted> insert(
            Mutiny.StatelessSession session,
            OptimizationRow row,
            @Nullable StoredModel model,
            @Nullable InputFile log,
            byte @Nullable [] copy) {
        return (model == null ? nothing() : ModelStore.store(session, model))
                .chain(() -> session.insert(row))
                .chain(() -> log == null ? nothing() : session.insert(EventLogRow.of(row.id, log)))
                .chain(() -> copy == null
                        ? nothing()
                        : Outbox.add(
                                session,
                                row,
                                EventType.REQUEST,
                                OptimizationRequest.eventId(row.id, row.contentHash),
                                copy))
                .chain(() -> Outbox.addLatest(session, row))
                .chain(() -> session.createNativeQuery(
                                "delete from early_cancellation where optimization_id = :id and expires_at > now()")
                        .setParameter("id", row.id)
                        .executeUpdate())
                .chain(cancellations -> cancellations > 0 && row.stage != Stage.FINISHED
                        ? cancel(session, row).replaceWith(Admitted.CANCELLED)
                        : Uni.createFrom().item(Admitted.NEW));
    }

    private static Uni<Void> cancel(Mutiny.StatelessSession session, OptimizationRow row) {
        FrontUpdate last = row.latestUpdate().cancelled(row.sequence + 1);
        row.setLatest(last, Json.bytes(last));
        row.claim = null;
        return session.update(row).chain(() -> Outbox.addLatest(session, row));
    }

    private static Uni<Void> remember(Mutiny.StatelessSession session, String id, Duration time) {
        return time.isZero()
                ? nothing()
                : session.createNativeQuery("""
                                insert into early_cancellation values (:id, now() + make_interval(secs => :seconds))
                                on conflict (optimization_id) do update set expires_at = excluded.expires_at""")
                        .setParameter("id", id)
                        .setParameter("seconds", (double) time.toSeconds())
                        .executeUpdate()
                        .replaceWithVoid();
    }

    private static Uni<Void> nothing() {
        return Uni.createFrom().voidItem();
    }
}
