/** Who a caller is, and how often and from where they may call. */
@NullMarked
package io.batchfront.coordinator.security;

import org.jspecify.annotations.NullMarked;
