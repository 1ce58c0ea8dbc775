package io.batchfront.coordinator.store;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Who works on what. Leases run on the database's clock, so the coordinators' clocks need not agree. */
@ApplicationScoped
public class Leases {
    private static final int SUSPECT_LOSSES = 2;
    private static final String HELD = "stage <> 'FINISHED' and claim = any(string_to_array(:held, ','))";

    private final Database database;

    Leases(Database database) {
        this.database = database;
    }

    /**
     * Takes the oldest optimization at this stage that has no living owner and fits the memory. Of those that have lost
     * several owners, only one runs at a time, which tells the one that kills them from the bystanders.
     */
    public Uni<Optional<Lease>> claim(Stage stage, long memoryBytes, Duration term) {
        String token = UUID.randomUUID().toString();
        return database.transaction(session -> session.createNativeQuery("""
                        with free as materialized (
                            select id from optimization
                            where stage <> 'FINISHED' and stage = :stage and (claim is null or lease_until < now())
                                and memory_bytes <= :memory
                                and (lost_owners + cast(claim is not null as integer) < :suspect or not exists (
                                    select from optimization
                                    where stage <> 'FINISHED' and lost_owners >= :suspect and claim is not null and lease_until >= now()))
                            order by created_at, id limit 1 for no key update skip locked)
                        update optimization set claim = :token, lease_until = now() + make_interval(secs => :seconds),
                            lost_owners = lost_owners + cast(claim is not null as integer)
                        where id in (select id from free) returning id, memory_bytes, lost_owners""", Object[].class)
                .setParameter("stage", stage.name())
                .setParameter("memory", memoryBytes)
                .setParameter("suspect", SUSPECT_LOSSES)
                .setParameter("token", token)
                .setParameter("seconds", seconds(term))
                .getResultList()
                .map(rows -> rows.stream()
                        .map(row -> new Lease((String) row[0], token, (Long) row[1], (Integer) row[2]))
                        .findFirst()));
    }

    /** Lets another coordinator take over at once. This owner does not count as lost. */
    public Uni<Integer> handOver(Collection<Lease> leases) {
        return database.transaction(session -> session.createNativeQuery(
                        "update optimization set claim = null, lease_until = now() where " + HELD)
                .setParameter("held", tokens(leases))
                .executeUpdate());
    }

    /** Gives those of the leases that still hold. */
    public Uni<Set<Lease>> extend(Collection<Lease> leases, Duration term) {
        return database.transaction(session -> session.createNativeQuery(
                        "update optimization set lease_until = now() + make_interval(secs => :seconds) where " + HELD
                                + " returning claim",
                        String.class)
                .setParameter("held", tokens(leases))
                .setParameter("seconds", seconds(term))
                .getResultList()
                .map(held -> leases.stream()
                        .filter(lease -> held.contains(lease.token()))
                        .collect(Collectors.toSet())));
    }

    private static String tokens(Collection<Lease> leases) {
        return leases.stream().map(Lease::token).collect(Collectors.joining(","));
    }

    private static double seconds(Duration time) {
        return time.toMillis() / 1000.0;
    }
}
