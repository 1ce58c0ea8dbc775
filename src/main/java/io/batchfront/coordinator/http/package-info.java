/** The HTTP routes, each of which declares who may call it. */
@NullMarked
package io.batchfront.coordinator.http;

import org.jspecify.annotations.NullMarked;
