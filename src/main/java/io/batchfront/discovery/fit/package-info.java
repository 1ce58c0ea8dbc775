/** Distributions, calendars and arrivals fitted to observed times. */
@NullMarked
package io.batchfront.discovery.fit;

import org.jspecify.annotations.NullMarked;
