/** Spends the budget on the policies that a strategy proposes. */
@NullMarked
package io.batchfront.search.explore;

import org.jspecify.annotations.NullMarked;
