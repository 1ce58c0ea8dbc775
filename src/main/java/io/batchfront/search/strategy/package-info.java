/** What all strategies share, hill climbing and annealing, and the two plain baselines. */
@NullMarked
package io.batchfront.search.strategy;

import org.jspecify.annotations.NullMarked;
