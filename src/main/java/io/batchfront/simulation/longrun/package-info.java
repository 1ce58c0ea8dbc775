/** The process in operation: the warm-up, the measured cases, and the test for overload. */
@NullMarked
package io.batchfront.simulation.longrun;

import org.jspecify.annotations.NullMarked;
