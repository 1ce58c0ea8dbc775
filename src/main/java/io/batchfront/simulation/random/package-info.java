/** Keyed random draws, and distributions as functions of one draw. */
@NullMarked
package io.batchfront.simulation.random;

import org.jspecify.annotations.NullMarked;
