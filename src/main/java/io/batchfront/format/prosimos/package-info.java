/** Simulation parameters in the formats of Prosimos and BIMP, read and written. */
@NullMarked
package io.batchfront.format.prosimos;

import org.jspecify.annotations.NullMarked;
