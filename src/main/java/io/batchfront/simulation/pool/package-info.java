/** The instances that wait for their rule, and their release in batches. */
@NullMarked
package io.batchfront.simulation.pool;

import org.jspecify.annotations.NullMarked;
