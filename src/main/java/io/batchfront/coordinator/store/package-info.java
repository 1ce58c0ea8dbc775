/** The coordinators' shared state in PostgreSQL. Each public method is one transaction. */
@NullMarked
package io.batchfront.coordinator.store;

import org.jspecify.annotations.NullMarked;
