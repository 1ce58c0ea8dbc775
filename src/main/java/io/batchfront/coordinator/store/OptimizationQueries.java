package io.batchfront.coordinator.store;

import io.batchfront.api.FrontUpdate;
import io.batchfront.api.OptimizationPage;
import io.batchfront.api.OptimizationSummary;
import io.batchfront.api.StoredModel;
import io.batchfront.format.InputFile;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads optimizations, and changes none. */
@ApplicationScoped
public class OptimizationQueries {
    private static final String HAVING_STATUS = " from OptimizationRow where status in :statuses";

    /** @param waiting unfinished requests that no coordinator holds */
    public record QueueSizes(long waiting, long unpublished) {}

    private final Database database;

    OptimizationQueries(Database database) {
        this.database = database;
    }

    public Uni<Optional<FrontUpdate>> latest(String id) {
        return database.statement(session -> session.get(OptimizationRow.class, id))
                .map(row -> Optional.ofNullable(row).map(OptimizationRow::latestUpdate));
    }

    public Uni<Optional<FrontUpdate.Status>> status(String id) {
        return database.statement(session -> session.createSelectionQuery(
                                "select status from OptimizationRow where id = :id", FrontUpdate.Status.class)
                        .setParameter("id", id)
                        .getSingleResultOrNull())
                .map(Optional::ofNullable);
    }

    /** The latest sequence of each of these optimizations that exists. */
    public Uni<Map<String, Long>> sequences(Collection<String> ids) {
        return database.statement(session -> session.createNativeQuery(
                                "select id, sequence from optimization where id = any(string_to_array(:ids, chr(10)))",
                                Object[].class)
                        .setParameter("ids", String.join("\n", ids))
                        .getResultList())
                .map(rows -> rows.stream().collect(Collectors.toMap(row -> (String) row[0], row -> (Long) row[1])));
    }

    public Uni<Optional<StoredRequest>> request(String id) {
        return database.statement(session -> session.get(OptimizationRow.class, id)
                .chain(row -> {
                    if (row == null) {
                        return Uni.createFrom().item(Optional.<StoredRequest>empty());
                    }
                    Uni<Optional<StoredModel>> model = row.modelRef == null
                            ? Uni.createFrom().item(Optional.empty())
                            : ModelStore.find(session, row.modelRef);
                    return model.map(found -> Optional.of(row.toRequest(found.orElse(null))));
                }));
    }

    public Uni<Optional<InputFile>> eventLog(String id) {
        return database.statement(session -> session.get(EventLogRow.class, id))
                .map(row -> Optional.ofNullable(row).map(log -> new InputFile(log.name, log.content)));
    }

    /** Newest first; pages count from 0. */
    public Uni<OptimizationPage> page(int page, int size, FrontUpdate.@Nullable Status status) {
        List<FrontUpdate.Status> statuses = status == null ? List.of(FrontUpdate.Status.values()) : List.of(status);
        return database.statement(session -> session.createSelectionQuery(
                        "select id, status, phase, evaluated, budget, members, createdAt, updatedAt" + HAVING_STATUS
                                + " order by createdAt desc, id desc",
                        Object[].class)
                .setParameter("statuses", statuses)
                .setFirstResult((int) Math.min(Integer.MAX_VALUE, (long) page * size))
                .setMaxResults(size)
                .getResultList()
                .chain(rows -> session.createSelectionQuery("select count(*)" + HAVING_STATUS, Long.class)
                        .setParameter("statuses", statuses)
                        .getSingleResult()
                        .map(total -> new OptimizationPage(
                                rows.stream().map(OptimizationQueries::summary).toList(), page, size, total))));
    }

    public Uni<QueueSizes> queueSizes() {
        return database.statement(session -> session.createNativeQuery("""
                        select (select count(*) from optimization
                                where stage <> 'FINISHED' and (claim is null or lease_until < now())) as waiting,
                               (select count(*) from outbox) as unpublished""", Object[].class)
                .getSingleResult()
                .map(counts -> new QueueSizes((Long) counts[0], (Long) counts[1])));
    }

    private static OptimizationSummary summary(Object[] row) {
        return new OptimizationSummary(
                (String) row[0],
                (FrontUpdate.Status) row[1],
                (FrontUpdate.Phase) row[2],
                (Integer) row[3],
                (Integer) row[4],
                (Integer) row[5],
                (Instant) row[6],
                (Instant) row[7]);
    }
}
