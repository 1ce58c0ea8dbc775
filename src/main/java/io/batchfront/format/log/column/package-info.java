/** Which column of a log tells what. */
@NullMarked
package io.batchfront.format.log.column;

import org.jspecify.annotations.NullMarked;
