/** The kinds of file that hold a log, as rows of text. */
@NullMarked
package io.batchfront.format.log.table;

import org.jspecify.annotations.NullMarked;
