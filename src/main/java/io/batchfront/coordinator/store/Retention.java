package io.batchfront.coordinator.store;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;

/** Deletes what is no longer needed. Nothing of an unfinished optimization is ever deleted. */
@ApplicationScoped
public class Retention {
    private static final String LONG_FINISHED =
            "select id from optimization where stage = 'FINISHED' and updated_at < now() - make_interval(secs => :seconds)";

    private final Database database;

    Retention(Database database) {
        this.database = database;
    }

    /** Both times count from an optimization's final update. A model stays as long as one that uses it. */
    public Uni<Integer> sweep(Duration evaluations, Duration optimizations) {
        return delete("checkpoint where optimization_id in (" + LONG_FINISHED + ")", evaluations)
                .chain(() -> delete("event_log where optimization_id in (" + LONG_FINISHED + ")", Duration.ZERO))
                .chain(() -> delete(
                        "early_cancellation where expires_at < now() - make_interval(secs => :seconds)", Duration.ZERO))
                .chain(() -> delete("optimization where id in (" + LONG_FINISHED + ")", optimizations))
                .call(() -> delete("""
                        model where used_at < now() - make_interval(secs => :seconds)
                        and not exists (select from optimization where model_ref = ref)""", optimizations));
    }

    private Uni<Integer> delete(String rows, Duration age) {
        return database.transaction(session -> session.createNativeQuery("delete from " + rows)
                .setParameter("seconds", (double) age.toSeconds())
                .executeUpdate());
    }
}
