/** Pareto fronts in two objectives, both minimised, and the indicators that compare them. */
@NullMarked
package io.batchfront.search.front;

import org.jspecify.annotations.NullMarked;
