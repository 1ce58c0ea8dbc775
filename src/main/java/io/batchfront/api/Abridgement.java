package io.batchfront.api;

import io.batchfront.format.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ever shorter forms of an update, for a topic that takes less than Kafka's default. */
public final class Abridgement {
    private static final String WARNING =
            "This update is abridged to fit its topic; GET /api/v1/optimizations/{id} has all of it";
    private static final int SHORTEST_MESSAGE = 200;

    private Abridgement() {}

    /** The front is halved again and again. The last form has only the status and the error. */
    public static List<FrontUpdate> of(FrontUpdate whole) {
        List<FrontUpdate> forms = new ArrayList<>();
        for (int size = whole.front().size() / 2; size >= 2; size /= 2) {
            forms.add(with(whole, Snapshot.thinned(whole.front(), size, FrontMember::suggested), whole.baseline()));
        }
        forms.add(with(whole, whole.suggested().stream().toList(), null));
        forms.add(with(whole, List.of(), null));
        return forms;
    }

    private static FrontUpdate with(FrontUpdate whole, List<FrontMember> front, @Nullable FrontMember baseline) {
        Failure error = whole.error();
        return new FrontUpdate(
                whole.requestId(),
                whole.sequence(),
                whole.status(),
                whole.phase(),
                whole.evaluated(),
                whole.budget(),
                whole.objectives(),
                baseline,
                front,
                whole.hypervolume(),
                List.of(),
                Stream.concat(Stream.of(WARNING), whole.warnings().stream().limit(front.size()))
                        .toList(),
                error == null
                        ? null
                        : new Failure(error.code(), Texts.clip(error.message(), SHORTEST_MESSAGE), List.of()),
                List.of(),
                front.isEmpty() ? List.of() : whole.requirements(),
                List.of(),
                null,
                whole.currency(),
                whole.casesPerMonth());
    }
}
