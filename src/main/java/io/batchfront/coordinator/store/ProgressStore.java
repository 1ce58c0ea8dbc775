package io.batchfront.coordinator.store;

import io.batchfront.api.FrontUpdate;
import io.batchfront.api.StoredModel;
import io.batchfront.format.json.Json;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.function.Function;
import org.hibernate.LockMode;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/**
 * What the owner of an optimization writes. Each write answers whether the lease still held, changes nothing if it did
 * not, and may be repeated when its outcome is unknown.
 */
@ApplicationScoped
public class ProgressStore {
    private final Database database;
    private final Outbox outbox;

    ProgressStore(Database database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    /** Stores an update together with the results that caused it. They replace any from the same round on. */
    public Uni<Boolean> save(Lease lease, FrontUpdate update, @Nullable Checkpoint results) {
        byte[] json = Json.bytes(update);
        return outbox.transaction(session -> asOwner(session, lease, row -> {
            if (row.sequence >= update.sequence()) {
                return Uni.createFrom().voidItem();
            }
            row.setLatest(update, json);
            row.lostOwners = results == null ? row.lostOwners : 0;
            return session.update(row)
                    .chain(() -> Outbox.addLatest(session, row))
                    .chain(() -> results == null ? Uni.createFrom().voidItem() : append(session, lease.id(), results));
        }));
    }

    /** Puts a model in the place of the log that it was discovered from, and lets the search wait its turn. */
    public Uni<Boolean> discovered(Lease lease, StoredModel model, long memoryBytes) {
        return database.transaction(session -> asOwner(session, lease, row -> {
            row.modelRef = model.ref();
            row.stage = Stage.READY;
            row.claim = null;
            row.memoryBytes = memoryBytes;
            row.lostOwners = 0;
            return ModelStore.store(session, model)
                    .chain(() -> session.update(row))
                    .chain(() -> session.createMutationQuery("delete EventLogRow where optimizationId = :id")
                            .setParameter("id", row.id)
                            .executeUpdate());
        }));
    }

    public Uni<Optional<Checkpoint>> checkpoint(String id, int firstRound) {
        return database.statement(session -> session.createNativeQuery(
                        "select rounds from checkpoint where optimization_id = :id and first_round = :first",
                        byte[].class)
                .setParameter("id", id)
                .setParameter("first", firstRound)
                .getSingleResultOrNull()
                .map(rounds -> Optional.ofNullable(rounds).map(found -> new Checkpoint(firstRound, found))));
    }

    private static Uni<Boolean> asOwner(
            Mutiny.StatelessSession session, Lease lease, Function<OptimizationRow, Uni<?>> write) {
        return session.get(OptimizationRow.class, lease.id(), LockMode.PESSIMISTIC_WRITE)
                .chain(row -> row != null && lease.token().equals(row.claim)
                        ? write.apply(row).replaceWith(true)
                        : Uni.createFrom().item(false));
    }

    private static Uni<Void> append(Mutiny.StatelessSession session, String id, Checkpoint results) {
        return session.createNativeQuery("delete from checkpoint where optimization_id = :id and first_round >= :first")
                .setParameter("id", id)
                .setParameter("first", results.firstRound())
                .executeUpdate()
                .chain(() -> session.createNativeQuery("insert into checkpoint values (:id, :first, :rounds)")
                        .setParameter("id", id)
                        .setParameter("first", results.firstRound())
                        .setParameter("rounds", results.rounds())
                        .executeUpdate())
                .replaceWithVoid();
    }
}
