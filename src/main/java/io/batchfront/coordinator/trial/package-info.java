/** Simulations of single policies, which a caller waits for. */
@NullMarked
package io.batchfront.coordinator.trial;

import org.jspecify.annotations.NullMarked;
