/** Options and files that several commands share. */
@NullMarked
package io.batchfront.cli.option;

import org.jspecify.annotations.NullMarked;
