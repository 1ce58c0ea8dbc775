/** Draws the times and sizes of the groups in which cases arrive. */
@NullMarked
package io.batchfront.simulation.arrival;

import org.jspecify.annotations.NullMarked;
