/** The policies that a search may propose, and the edits that lead from one to another. */
@NullMarked
package io.batchfront.search.space;

import org.jspecify.annotations.NullMarked;
