/** Gets a search's rounds evaluated by the workers. */
@NullMarked
package io.batchfront.coordinator.dispatch;

import org.jspecify.annotations.NullMarked;
