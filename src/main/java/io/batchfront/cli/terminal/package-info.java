/** What a command prints, and how it fails. */
@NullMarked
package io.batchfront.cli.terminal;

import org.jspecify.annotations.NullMarked;
