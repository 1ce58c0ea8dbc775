/** A real Kafka broker and a real PostgreSQL for one machine, on loopback. */
@NullMarked
package io.batchfront.embedded;

import org.jspecify.annotations.NullMarked;
