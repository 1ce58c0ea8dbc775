package io.batchfront.api;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.json.Json;
import io.batchfront.model.InputException;
import io.batchfront.model.Warning;
import io.batchfront.search.Optimization;
import io.batchfront.search.Progress;
import io.batchfront.simulation.Kpi;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole snapshot of an optimization, so that a reader needs only the latest.
 *
 * @param sequence rises per request
 * @param objectives null until the model has been read
 * @param baseline null until it has been simulated
 * @param front sorted by time
 * @param history the hypervolume as the search went on
 * @param error set if the request was rejected or has failed
 */
public record FrontUpdate(
        String requestId,
        long sequence,
        Status status,
        Phase phase,
        int evaluated,
        int budget,
        @Nullable ObjectiveNames objectives,
        @Nullable FrontMember baseline,
        List<FrontMember> front,
        double hypervolume,
        List<Progress.Milestone> history,
        List<String> warnings,
        @Nullable Failure error) {

    /** No update is larger, which leaves room for its key and headers in a broker's default of 1 MB. */
    public static final int MAX_BYTES = 900_000;

    public enum Status {
        RUNNING,
        COMPLETED,
        CANCELLED,
        FAILED,
        REJECTED;

        @JsonValue
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        @JsonIgnore
        public boolean isFinal() {
            return this != RUNNING;
        }
    }

    /** What a running optimization is busy with. Every final update is {@code FINISHED}. */
    public enum Phase {
        WAITING,
        SEARCHING,
        SIMPLIFYING,
        CONFIRMING,
        FINISHED;

        @JsonValue
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The two objectives, which JSON gives by their names. */
    public record ObjectiveNames(Kpi time, Kpi cost) {

        @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
        static ObjectiveNames named(@JsonProperty("time") String time, @JsonProperty("cost") String cost) {
            return new ObjectiveNames(kpi(time), kpi(cost));
        }

        private static Kpi kpi(String key) {
            return Arrays.stream(Kpi.values())
                    .filter(kpi -> kpi.key().equals(key))
                    .findFirst()
                    .orElseThrow();
        }

        @JsonValue
        JsonNode toJson() {
            return Json.object().put("time", time.key()).put("cost", cost.key());
        }
    }

    /** A search's progress, cut down if need be to {@link #MAX_BYTES}; the search's own warnings follow those given. */
    public static FrontUpdate of(
            String requestId,
            long sequence,
            Status status,
            Optimization optimization,
            Progress progress,
            List<Warning> warnings) {
        return new Snapshot(requestId, sequence, status, optimization, progress, warnings).toUpdate();
    }

    /** For a request that is accepted and waits its turn. */
    public static FrontUpdate waiting(String requestId, long sequence, int budget) {
        return new FrontUpdate(
                requestId,
                sequence,
                Status.RUNNING,
                Phase.WAITING,
                0,
                budget,
                null,
                null,
                List.of(),
                0,
                List.of(),
                List.of(),
                null);
    }

    public static FrontUpdate rejected(String requestId, long sequence, InputException cause) {
        return waiting(requestId, sequence, 0).next(sequence, Status.REJECTED, Phase.FINISHED, Failure.of(cause));
    }

    /** The final update of a request that failed after this one, with the front so far. */
    public FrontUpdate failed(long newSequence, String code, String message) {
        return next(newSequence, Status.FAILED, Phase.FINISHED, new Failure(code, message, List.of()));
    }

    /** The final update of a request that was cancelled after this one, with the front so far. */
    public FrontUpdate cancelled(long newSequence) {
        return next(newSequence, Status.CANCELLED, Phase.FINISHED, null);
    }

    /** A member of the front, or the baseline. */
    public Optional<FrontMember> member(String id) {
        return Stream.concat(front.stream(), Stream.ofNullable(baseline))
                .filter(member -> member.id().equals(id))
                .findFirst();
    }

    public Optional<FrontMember> suggested() {
        return front.stream().filter(FrontMember::suggested).findFirst();
    }

    private FrontUpdate next(long newSequence, Status newStatus, Phase newPhase, @Nullable Failure newError) {
        return new FrontUpdate(
                requestId,
                newSequence,
                newStatus,
                newPhase,
                evaluated,
                budget,
                objectives,
                baseline,
                front,
                hypervolume,
                history,
                warnings,
                newError);
    }
}
