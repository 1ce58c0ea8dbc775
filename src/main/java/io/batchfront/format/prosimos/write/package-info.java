/** Writes models and policies as parameters files. */
@NullMarked
package io.batchfront.format.prosimos.write;

import org.jspecify.annotations.NullMarked;
