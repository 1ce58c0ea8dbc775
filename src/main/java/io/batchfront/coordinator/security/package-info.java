/** Who may call which route, and how often. */
@NullMarked
package io.batchfront.coordinator.security;

import org.jspecify.annotations.NullMarked;
