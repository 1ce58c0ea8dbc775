/** One class for each command. */
@NullMarked
package io.batchfront.cli.command;

import org.jspecify.annotations.NullMarked;
