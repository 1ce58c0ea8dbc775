package io.batchfront.settings;

import org.jspecify.annotations.Nullable;

/** The options of the command line that take the place of settings; null where one is not given. */
public record Overrides(
        @Nullable Integer cases,
        @Nullable Integer replications,
        @Nullable Long seed,
        @Nullable String start,
        @Nullable String strategy,
        @Nullable Integer budget,
        @Nullable String timeLimit) {

    /** The value for the setting with this key. */
    @Nullable
    Object get(String key) {
        return switch (key) {
            case "cases" -> cases;
            case "replications" -> replications;
            case "seed" -> seed;
            case "start" -> start;
            case "strategy" -> strategy;
            case "budget" -> budget;
            case "timeLimit" -> timeLimit;
            default -> null;
        };
    }
}
