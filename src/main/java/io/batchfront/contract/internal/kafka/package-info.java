/** The topics, headers and broker connection that coordinators, workers and commands share. */
@NullMarked
package io.batchfront.contract.internal.kafka;

import org.jspecify.annotations.NullMarked;
