/** Case, global and event attributes: their values, the formulas that set them and the conditions that test them. */
@NullMarked
package io.batchfront.simulation.attribute;

import org.jspecify.annotations.NullMarked;
