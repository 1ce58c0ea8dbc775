/** The 19 heuristics of the paper: a symptom in a simulation, and the change of a rule that answers it. */
@NullMarked
package io.batchfront.search.heuristic;

import org.jspecify.annotations.NullMarked;
