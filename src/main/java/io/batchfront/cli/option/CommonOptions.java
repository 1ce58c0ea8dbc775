package io.batchfront.cli.option;

import io.batchfront.model.InputException;
import io.batchfront.search.StrategyKind;
import io.batchfront.settings.Overrides;
import io.batchfront.settings.Settings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that simulates. */
public final class CommonOptions {
    public static final int MOST_THREADS = 1024;

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description =
                    "Costs, limits, objectives and today's policy, as JSON or YAML. The next seven options override it.")
    private @Nullable Path settingsFile;

    @Option(names = "--cases", paramLabel = "N", description = "Cases in one replication (default 1000).")
    private @Nullable Integer cases;

    @Option(names = "--replications", paramLabel = "N", description = "Replications for each policy (default 5).")
    private @Nullable Integer replications;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same result (default 1).")
    private @Nullable Long seed;

    @Option(
            names = "--start",
            paramLabel = "TIME",
            description =
                    "When the simulation begins; calendars are read in its offset (default 2024-01-01T00:00:00Z).")
    private @Nullable String start;

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            completionCandidates = StrategyNames.class,
            description = "How to search: ${COMPLETION-CANDIDATES} (default auto).")
    private @Nullable String strategy;

    @Option(
            names = "--budget",
            paramLabel = "N",
            description =
                    "Policies to simulate (default: at most 10000; auto stops once its front no longer improves).")
    private @Nullable Integer budget;

    @Option(
            names = "--time-limit",
            paramLabel = "DURATION",
            description = "Stop searching after this long, such as 90s or 5min, and confirm the front.")
    private @Nullable String timeLimit;

    @Option(names = "--threads", paramLabel = "N", description = "Threads that simulate (default: one for each core).")
    private @Nullable Integer threads;

    @Option(names = "--json", description = "Print one JSON document, and nothing else, on standard output.")
    private boolean json;

    public CommonOptions() {}

    CommonOptions(@Nullable Path settingsFile) {
        this.settingsFile = settingsFile;
    }

    @Nullable
    Path settingsFile() {
        return settingsFile;
    }

    Settings override(Settings settings) {
        return settings.with(new Overrides(cases, replications, seed, start, strategy, budget, timeLimit));
    }

    public int threads() {
        if (threads == null) {
            return Runtime.getRuntime().availableProcessors();
        }
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException(
                    "--threads", "expected a number from 1 to " + MOST_THREADS + ", but found " + threads);
        }
        return threads;
    }

    public boolean json() {
        return json;
    }

    static final class StrategyNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(StrategyKind.values()).map(StrategyKind::key).iterator();
        }
    }
}
