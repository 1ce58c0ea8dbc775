/** The worker: it simulates chunks of trials from Kafka, and needs nothing else. */
@NullMarked
package io.batchfront.worker;

import org.jspecify.annotations.NullMarked;
