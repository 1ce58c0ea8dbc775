/** An event log in memory, whatever file or simulation it came from. */
@NullMarked
package io.batchfront.discovery.log;

import org.jspecify.annotations.NullMarked;
