/** When resources work and cases arrive. */
@NullMarked
package io.batchfront.model.calendar;

import org.jspecify.annotations.NullMarked;
