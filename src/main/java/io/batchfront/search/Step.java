package io.batchfront.search;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One round of the work after the budget is spent, and what follows from its results; the last gives null. */
record Step(Progress.Phase phase, Experiment experiment, Supplier<@Nullable Step> next) {}
