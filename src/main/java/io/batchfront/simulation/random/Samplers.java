package io.batchfront.simulation.random;

import io.batchfront.model.Distribution;
import java.util.HashMap;
import java.util.Map;

/** Builds each distinct distribution's table once while a model is compiled. */
public final class Samplers {
    private final Map<Distribution, Sampler> built = new HashMap<>();

    public Sampler of(Distribution distribution) {
        return built.computeIfAbsent(distribution, Sampler::new);
    }
}
