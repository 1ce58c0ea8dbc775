/** Everything that a run reports beside its KPIs. */
@NullMarked
package io.batchfront.simulation.observer;

import org.jspecify.annotations.NullMarked;
