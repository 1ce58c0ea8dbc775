/** Measures strategies against each other. */
@NullMarked
package io.batchfront.search.compare;

import org.jspecify.annotations.NullMarked;
