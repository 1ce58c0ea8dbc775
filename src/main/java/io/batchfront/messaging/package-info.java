/** Kafka's plumbing, which both roles share. */
@NullMarked
package io.batchfront.messaging;

import org.jspecify.annotations.NullMarked;
