/** Holds simulations of a model against its log. */
@NullMarked
package io.batchfront.discovery.fit;

import org.jspecify.annotations.NullMarked;
