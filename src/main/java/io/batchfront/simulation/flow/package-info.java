/** The token game of BPMN: where a case goes next. It knows nothing of time, resources or batches. */
@NullMarked
package io.batchfront.simulation.flow;

import org.jspecify.annotations.NullMarked;
