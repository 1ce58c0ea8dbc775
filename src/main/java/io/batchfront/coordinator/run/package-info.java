/** Claims requests, and drives each search to its end. */
@NullMarked
package io.batchfront.coordinator.run;

import org.jspecify.annotations.NullMarked;
