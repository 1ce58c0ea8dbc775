/** Dates and times as logs write them. */
@NullMarked
package io.batchfront.format.log.time;

import org.jspecify.annotations.NullMarked;
