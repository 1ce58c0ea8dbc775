/** Finds weekly calendars in the times at which work was seen. */
@NullMarked
package io.batchfront.discovery.calendar;

import org.jspecify.annotations.NullMarked;
