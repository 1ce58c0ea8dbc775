package io.batchfront.coordinator;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/** {@code docs/operations.md} describes each setting. */
@ConfigMapping(prefix = "batchfront.coordinator")
public interface CoordinatorSettings {
    boolean enabled();

    @WithDefault("16")
    int maxRunning();

    @WithDefault("1")
    int maxDiscovering();

    @WithDefault("15s")
    Duration lease();

    @WithDefault("1s")
    Duration updateInterval();

    @WithDefault("100ms")
    Duration chunkTime();

    OptionalInt chunksInFlight();

    Optional<MemorySize> searchMemory();

    @WithDefault("30s")
    Duration resendAfter();

    @WithDefault("3")
    int maxAttempts();

    @WithDefault("1h")
    Duration evaluationRetention();

    @WithDefault("30d")
    Duration retention();
}
