/** A business process as a simulation needs it: immutable records, with times in seconds unless a name says otherwise. */
@NullMarked
package io.batchfront.model;

import org.jspecify.annotations.NullMarked;
