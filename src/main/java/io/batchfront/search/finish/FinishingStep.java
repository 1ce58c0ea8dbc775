package io.batchfront.search.finish;

import io.batchfront.search.Progress;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One round of the work after the budget is spent, and what follows from its results; the last gives null. */
public record FinishingStep(Progress.Phase phase, Experiment experiment, Supplier<@Nullable FinishingStep> next) {}
