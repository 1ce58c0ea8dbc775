/** Fronts, simulations and comparisons as text, CSV and HTML. */
@NullMarked
package io.batchfront.report;

import org.jspecify.annotations.NullMarked;
