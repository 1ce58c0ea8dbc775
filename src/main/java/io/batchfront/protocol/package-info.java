/** The internal events between coordinators and workers, and their codecs. */
@NullMarked
package io.batchfront.protocol;

import org.jspecify.annotations.NullMarked;
