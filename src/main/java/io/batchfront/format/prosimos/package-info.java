/** Simulation parameters in the formats of Prosimos and BIMP. */
@NullMarked
package io.batchfront.format.prosimos;

import org.jspecify.annotations.NullMarked;
