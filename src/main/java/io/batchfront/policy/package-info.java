/** Batching policies, what a batch costs and how it runs, and the limits that a user sets on both. */
@NullMarked
package io.batchfront.policy;

import org.jspecify.annotations.NullMarked;
