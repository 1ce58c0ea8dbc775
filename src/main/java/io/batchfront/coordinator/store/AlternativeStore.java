package io.batchfront.coordinator.store;

import io.batchfront.api.FrontMember;
import io.batchfront.format.json.Json;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;

/** The policies that users have tried on an optimization and kept. They go when it does. */
@ApplicationScoped
public class AlternativeStore {

    private final Database database;

    AlternativeStore(Database database) {
        this.database = database;
    }

    /** The oldest first. */
    public Uni<List<FrontMember>> list(String id) {
        return database.statement(session -> session.createNativeQuery(
                                "select member from kept_alternative where optimization_id = :id order by created_at, name",
                                byte[].class)
                        .setParameter("id", id)
                        .getResultList())
                .map(rows -> rows.stream()
                        .map(json -> Json.read(json, FrontMember.class))
                        .toList());
    }

    /** It takes the place of one with the same name or the same policy. False if the optimization is gone. */
    public Uni<Boolean> keep(String id, FrontMember alternative) {
        return database.transaction(session -> remove(session, id, alternative.id())
                        .chain(() -> session.createNativeQuery("""
                        insert into kept_alternative (optimization_id, name, member_id, member, created_at)
                        select id, :name, :memberId, :member, now() from optimization where id = :id for key share
                        on conflict (optimization_id, name) do update set member_id = excluded.member_id, member = excluded.member""")
                                .setParameter("id", id)
                                .setParameter("name", alternative.name())
                                .setParameter("memberId", alternative.id())
                                .setParameter("member", Json.bytes(alternative))
                                .executeUpdate()))
                .map(rows -> rows > 0);
    }

    /** False if there is none. */
    public Uni<Boolean> discard(String id, String memberId) {
        return database.transaction(session -> remove(session, id, memberId)).map(rows -> rows > 0);
    }

    private static Uni<Integer> remove(Mutiny.StatelessSession session, String id, String memberId) {
        return session.createNativeQuery(
                        "delete from kept_alternative where optimization_id = :id and member_id = :memberId")
                .setParameter("id", id)
                .setParameter("memberId", memberId)
                .executeUpdate();
    }
}
