/** What follows the exploration: screening, simplification and confirmation. */
@NullMarked
package io.batchfront.search.finish;

import org.jspecify.annotations.NullMarked;
