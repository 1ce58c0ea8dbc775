/** The HTTP routes, and the gate that decides who may use them. */
@NullMarked
package io.batchfront.coordinator.http;

import org.jspecify.annotations.NullMarked;
