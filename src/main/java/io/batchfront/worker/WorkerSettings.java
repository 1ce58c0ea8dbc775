package io.batchfront.worker;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.OptionalInt;

/** {@code docs/operations.md} describes each setting. */
@ConfigMapping(prefix = "batchfront.worker")
interface WorkerSettings {
    boolean enabled();

    OptionalInt threads();

    @WithDefault("32")
    int cachedModels();

    @WithDefault("1024")
    int maxHeldChunks();

    @WithDefault("10s")
    Duration drainTime();
}
