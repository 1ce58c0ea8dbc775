/** A model, a policy and a seed become KPIs. {@link io.batchfront.simulation.Simulator} is the way in. */
@NullMarked
package io.batchfront.simulation;

import org.jspecify.annotations.NullMarked;
