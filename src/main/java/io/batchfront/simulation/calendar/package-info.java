/** Working time. The clock counts milliseconds from the Monday of the week in which the run starts. */
@NullMarked
package io.batchfront.simulation.calendar;

import org.jspecify.annotations.NullMarked;
