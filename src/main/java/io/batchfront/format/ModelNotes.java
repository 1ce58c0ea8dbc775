package io.batchfront.format;

import io.batchfront.model.Assumption;
import io.batchfront.model.LogFit;
import io.batchfront.model.Warning;
import io.batchfront.policy.PolicyWords;
import io.batchfront.simulation.Allocation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a model's files say about the model.
 *
 * @param allocation holds unless the settings state one; null leaves it to them
 * @param fit null unless the model was discovered from a log
 */
public record ModelNotes(
        @Nullable Allocation allocation,
        List<Assumption> assumptions,
        @Nullable LogFit fit) {
    public static final ModelNotes NONE = new ModelNotes(null, List.of(), null);

    private static final Warning.Kind POOR_FIT = new Warning.Kind("poor-fit");

    public ModelNotes {
        assumptions = List.copyOf(assumptions);
    }

    /** A poor fit comes before all other warnings, since it puts every figure in doubt. */
    public List<Warning> before(List<Warning> others) {
        return Stream.concat(poorFit().stream(), others.stream()).distinct().toList();
    }

    private Optional<Warning> poorFit() {
        if (fit == null || !fit.meanSpan().farApart()) {
            return Optional.empty();
        }
        return Optional.of(POOR_FIT.of(
                "The model fits its log poorly, so treat every figure with care: its mean cycle time is %s, and the log's is %s.%s"
                        .formatted(
                                PolicyWords.seconds(fit.meanSpan().model()),
                                PolicyWords.seconds(fit.meanSpan().log()),
                                fit.likeliestCause() == null ? "" : " " + fit.likeliestCause())));
    }
}
