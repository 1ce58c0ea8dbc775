/** JSON and YAML, read and written. */
@NullMarked
package io.batchfront.format.json;

import org.jspecify.annotations.NullMarked;
