/** Who does the work: resources, their bookings, and the choice among them. */
@NullMarked
package io.batchfront.simulation.resource;

import org.jspecify.annotations.NullMarked;
