/** BPMN 2.0 diagrams, as any modeller exports them, read into a flat process graph. */
@NullMarked
package io.batchfront.format.bpmn;

import org.jspecify.annotations.NullMarked;
