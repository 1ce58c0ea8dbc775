/** Who does the work, when they are on duty, and how long they take. */
@NullMarked
package io.batchfront.discovery.staff;

import org.jspecify.annotations.NullMarked;
