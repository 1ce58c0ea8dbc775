/** The commands: arguments in, results on standard output, progress and faults on standard error. */
@NullMarked
package io.batchfront.cli;

import org.jspecify.annotations.NullMarked;
