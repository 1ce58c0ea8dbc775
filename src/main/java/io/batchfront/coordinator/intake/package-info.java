/** Checks and stores the requests that come in. */
@NullMarked
package io.batchfront.coordinator.intake;

import org.jspecify.annotations.NullMarked;
