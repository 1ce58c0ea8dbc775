/** From rows of text to activity instances. */
@NullMarked
package io.batchfront.format.log.event;

import org.jspecify.annotations.NullMarked;
