/** When cases arrive, and how many together. */
@NullMarked
package io.batchfront.model.arrival;

import org.jspecify.annotations.NullMarked;
