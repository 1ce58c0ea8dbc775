/** Fits distributions to samples. */
@NullMarked
package io.batchfront.discovery.distribution;

import org.jspecify.annotations.NullMarked;
