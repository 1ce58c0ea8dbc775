/** What the phases of a search share: its state, its open rounds, and the replications simulated so far. */
@NullMarked
package io.batchfront.search.phase;

import org.jspecify.annotations.NullMarked;
