package io.batchfront.coordinator.run;

import io.batchfront.api.StoredModel;
import io.batchfront.coordinator.CoordinatorSettings;
import io.batchfront.model.InputException;
import io.batchfront.search.Optimization;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.Searches;
import io.batchfront.search.StrategyKind;
import io.batchfront.search.phase.Breadth;
import io.quarkus.runtime.configuration.MemorySize;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;

/** How much of a coordinator's heap a search needs, and how much there is for all of them. */
@ApplicationScoped
public class SearchMemory {
    /** What the process needs while it is idle. */
    private static final long OWN_BYTES = 48L << 20;

    private static final long BYTES_PER_SEARCH = 2L << 20;

    /** A model is held as text, as a tree and compiled. */
    private static final int MODEL_FACTOR = 8;

    private static final int BYTES_PER_TRIED_POLICY = 64;
    private static final int KEPT_POLICIES = 600;
    private static final int BYTES_PER_KEPT_REPLICATION = 250;

    /** A round's results are also held as they came, and in the journal. */
    private static final int BYTES_PER_OPEN_REPLICATION = 800;

    private static final int BYTES_PER_OPEN_TRIAL = 400;
    private static final int BYTES_PER_OPEN_RULE = 300;

    private final long total;

    SearchMemory(CoordinatorSettings settings) {
        total = settings.searchMemory()
                .map(MemorySize::asLongValue)
                .orElse(Math.max(OWN_BYTES / 2, Runtime.getRuntime().maxMemory() / 4 * 3 - OWN_BYTES));
    }

    long total() {
        return total;
    }

    /** Gives the need. Throws an {@link InputException} if the search would not fit even alone. */
    public long require(ResolvedRequest request, StoredModel model) {
        Optimization optimization = request.optimization();
        SearchSettings search = optimization.search();
        Breadth breadth = Breadth.of(request.simulator().instancesPerReplication());
        long replications = optimization.scenario().settings().replications();
        long open = Math.min(
                search.budget(),
                (long) breadth.roundsInFlight() * Objects.requireNonNullElse(search.roundSize(), Breadth.WIDEST_ROUND));
        // Few of the policies in a race get all their replications.
        long raced = search.strategy() == StrategyKind.AUTO ? 1 + replications / 8 : replications;
        long exploring = open
                * (openBytes(raced, breadth)
                        + (long) optimization.baseline().rules().size() * BYTES_PER_OPEN_RULE);
        long confirming =
                Searches.mostConfirmed(optimization) * openBytes(optimization.confirmationReplications(), breadth);
        long need = BYTES_PER_SEARCH
                + MODEL_FACTOR * model.textBytes()
                + (long) BYTES_PER_TRIED_POLICY * search.budget()
                + Math.min(search.budget(), KEPT_POLICIES) * raced * BYTES_PER_KEPT_REPLICATION
                + Math.max(exploring, confirming);
        if (need > total) {
            throw new InputException(
                    MODEL_FACTOR * model.textBytes() > need / 2
                            ? "model"
                            : exploring > confirming && search.roundSize() != null
                                    ? "search.roundSize"
                                    : "simulation.replications",
                    "expected a search that needs at most %d MB of the coordinator's memory, but found one that needs %d MB; ask for less, or give the coordinator more memory"
                            .formatted(total >> 20, need >> 20));
        }
        return need;
    }

    private static long openBytes(long replications, Breadth breadth) {
        return replications * BYTES_PER_OPEN_REPLICATION
                + (1 + replications / breadth.replicationsPerTrial()) * BYTES_PER_OPEN_TRIAL;
    }
}
