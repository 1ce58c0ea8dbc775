/** The event loop and the state of one run. */
@NullMarked
package io.batchfront.simulation.engine;

import org.jspecify.annotations.NullMarked;
