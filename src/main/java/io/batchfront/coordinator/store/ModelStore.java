package io.batchfront.coordinator.store;

import io.batchfront.api.StoredModel;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.hibernate.reactive.mutiny.Mutiny;

/** Models by the hash of their content. */
@ApplicationScoped
public class ModelStore {
    private final Database database;

    ModelStore(Database database) {
        this.database = database;
    }

    public Uni<Void> store(StoredModel model) {
        return database.transaction(session -> store(session, model));
    }

    public Uni<Optional<StoredModel>> find(String ref) {
        // No ref has a character that PostgreSQL cannot hold, and asking for one would be an error.
        return ref.indexOf('\0') >= 0
                ? Uni.createFrom().item(Optional.empty())
                : database.statement(session -> find(session, ref));
    }

    static Uni<Optional<StoredModel>> find(Mutiny.StatelessSession session, String ref) {
        return session.get(ModelRow.class, ref)
                .map(row -> Optional.ofNullable(row).map(found -> new StoredModel(found.ref, found.content)));
    }

    /** Storing a model again starts its retention anew. */
    static Uni<Void> store(Mutiny.StatelessSession session, StoredModel model) {
        return session.createNativeQuery("""
                        insert into model (ref, content, used_at) values (:ref, :content, now())
                        on conflict (ref) do update set used_at = now()""")
                .setParameter("ref", model.ref())
                .setParameter("content", model.content())
                .executeUpdate()
                .replaceWithVoid();
    }
}
