package io.batchfront.api;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.Texts;
import io.batchfront.format.json.Json;
import io.batchfront.model.Assumption;
import io.batchfront.model.InputException;
import io.batchfront.model.LogFit;
import io.batchfront.search.Optimization;
import io.batchfront.search.Progress;
import io.batchfront.settings.Premises;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Requirement;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
 * @param alternatives the user's own policies; empty until the search has finished
 * @param requirements as they were asked
 * @param fit null unless the model was discovered from a log
 * @param casesPerMonth null until the model has been read, and if all cases arrive at once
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
        @Nullable Failure error,
        List<FrontMember> alternatives,
        List<RequirementSummary> requirements,
        List<Assumption> assumptions,
        @Nullable LogFit fit,
        @Nullable String currency,
        @Nullable Double casesPerMonth) {

    /** What earlier releases wrote has none of these lists. */
    public FrontUpdate {
        alternatives = Objects.requireNonNullElse(alternatives, List.of());
        requirements = Objects.requireNonNullElse(requirements, List.of());
        assumptions = Objects.requireNonNullElse(assumptions, List.of());
    }

    /** @param within in seconds */
    public record RequirementSummary(double within, double share, String description) {
        private static final int LONGEST = 300;

        public static RequirementSummary of(Requirement requirement) {
            return new RequirementSummary(
                    requirement.within().toMillis() / 1000.0,
                    requirement.share(),
                    Texts.clip(requirement.words(), LONGEST));
        }
    }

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

    /** A search's progress, cut down if need be to {@link #MAX_BYTES}. */
    public static FrontUpdate of(
            String requestId,
            long sequence,
            Status status,
            Optimization optimization,
            Progress progress,
            Premises premises) {
        return new Snapshot(requestId, sequence, status, optimization, progress, premises).toUpdate();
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
                null,
                List.of(),
                List.of(),
                List.of(),
                null,
                null,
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

    public FrontUpdate withSequence(long newSequence) {
        return next(newSequence, status, phase, error);
    }

    /** A member of the front, the baseline or an alternative. */
    public Optional<FrontMember> member(String id) {
        return Stream.of(front.stream(), Stream.ofNullable(baseline), alternatives.stream())
                .flatMap(Function.identity())
                .filter(member -> member.id().equals(id))
                .findFirst();
    }

    public Optional<FrontMember> suggested() {
        return front.stream().filter(FrontMember::suggested).findFirst();
    }

    /** Null while today has not been simulated, and if it is overloaded. */
    public @Nullable FrontMember comparableBaseline() {
        return baseline == null || baseline.overload() != null ? null : baseline;
    }

    /** The cheapest member that is no slower than today. */
    public Optional<FrontMember> noSlower() {
        return front.stream()
                .filter(member -> baseline != null && (baseline.overload() != null || member.time() <= baseline.time()))
                .min(Comparator.comparingDouble(FrontMember::cost));
    }

    /** The fastest member that costs no more than today. */
    public Optional<FrontMember> noDearer() {
        return front.stream()
                .filter(member -> baseline != null && member.cost() <= baseline.cost())
                .min(Comparator.comparingDouble(FrontMember::time));
    }

    /** With this member in the place of the one that has its id. */
    public FrontUpdate with(FrontMember changed) {
        UnaryOperator<FrontMember> replaced = member ->
                member.id().equals(changed.id()) && Objects.equals(member.name(), changed.name()) ? changed : member;
        return with(
                front.stream().map(replaced).toList(),
                alternatives.stream().map(replaced).toList());
    }

    public FrontUpdate withMoreAlternatives(List<FrontMember> more) {
        return with(front, Stream.concat(alternatives.stream(), more.stream()).toList());
    }

    private FrontUpdate with(List<FrontMember> newFront, List<FrontMember> newAlternatives) {
        return new FrontUpdate(
                requestId,
                sequence,
                status,
                phase,
                evaluated,
                budget,
                objectives,
                baseline,
                newFront,
                hypervolume,
                history,
                warnings,
                error,
                newAlternatives,
                requirements,
                assumptions,
                fit,
                currency,
                casesPerMonth);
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
                newError,
                alternatives,
                requirements,
                assumptions,
                fit,
                currency,
                casesPerMonth);
    }
}
