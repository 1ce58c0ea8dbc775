/** Draws a process from left to right: places its nodes on a grid, routes its flows at right angles, and writes BPMN. */
@NullMarked
package io.batchfront.format.layout;

import org.jspecify.annotations.NullMarked;
