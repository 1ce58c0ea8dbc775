/** The process file: a process in its owner's words, which becomes an ordinary model. */
@NullMarked
package io.batchfront.format.process;

import org.jspecify.annotations.NullMarked;
