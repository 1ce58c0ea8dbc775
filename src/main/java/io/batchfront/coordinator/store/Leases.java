package io.batchfront.coordinator.store;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Who works on what. Leases run on the database's clock, so the coordinators' clocks need not agree. */
@ApplicationScoped
public class Leases {
    private final Database database;

    Leases(Database database) {
        this.database = database;
    }

    /** Takes the oldest optimizations at this stage that have no living owner. */
    public Uni<List<Lease>> claim(Stage stage, int most, Duration term) {
        String token = UUID.randomUUID().toString();
        return database.statement(session -> session.createNativeQuery("""
                        with free as materialized (
                            select id from optimization
                            where stage <> 'FINISHED' and stage = :stage and (claim is null or lease_until < now())
                            order by created_at, id limit :most for no key update skip locked)
                        update optimization set claim = :token, lease_until = now() + make_interval(secs => :seconds)
                        where id in (select id from free) returning id""", String.class)
                .setParameter("stage", stage.name())
                .setParameter("most", most)
                .setParameter("token", token)
                .setParameter("seconds", seconds(term))
                .getResultList()
                .map(ids -> ids.stream().map(id -> new Lease(id, token)).toList()));
    }

    /** Gives those of the leases that still hold. A term of zero lets another coordinator take over at once. */
    public Uni<Set<Lease>> extend(Collection<Lease> leases, Duration term) {
        // One token serves all that were claimed together, so the ids decide which of them are meant.
        String held = leases.stream().map(lease -> lease.token() + lease.id()).collect(Collectors.joining("\n"));
        return database.statement(session -> session.createNativeQuery("""
                        update optimization set lease_until = now() + make_interval(secs => :seconds)
                        where stage <> 'FINISHED' and concat(claim, id) = any(string_to_array(:held, chr(10)))
                        returning id, claim""", Object[].class)
                .setParameter("held", held)
                .setParameter("seconds", seconds(term))
                .getResultList()
                .map(rows -> rows.stream()
                        .map(row -> new Lease((String) row[0], (String) row[1]))
                        .collect(Collectors.toSet())));
    }

    private static double seconds(Duration time) {
        return time.toMillis() / 1000.0;
    }
}
