/** The coordinator: it takes requests, drives their searches through the workers, and publishes their fronts. */
@NullMarked
package io.batchfront.coordinator;

import org.jspecify.annotations.NullMarked;
