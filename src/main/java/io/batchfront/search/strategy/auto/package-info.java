/** The default strategy. */
@NullMarked
package io.batchfront.search.strategy.auto;

import org.jspecify.annotations.NullMarked;
