/** Simulation parameters: the JSON file of Prosimos and Simod, and the element that BIMP puts inside a BPMN file. */
@NullMarked
package io.batchfront.format.parameters;

import org.jspecify.annotations.NullMarked;
