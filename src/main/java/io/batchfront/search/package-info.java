/** From one policy to a Pareto front: archives, indicators, heuristics and strategies. */
@NullMarked
package io.batchfront.search;

import org.jspecify.annotations.NullMarked;
