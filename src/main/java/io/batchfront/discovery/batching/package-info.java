/** The batching that a log shows: its batches, their rule, and the time that they save. */
@NullMarked
package io.batchfront.discovery.batching;

import org.jspecify.annotations.NullMarked;
