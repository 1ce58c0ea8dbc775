/** Finds when cases arrive, and in what groups. */
@NullMarked
package io.batchfront.discovery.arrival;

import org.jspecify.annotations.NullMarked;
