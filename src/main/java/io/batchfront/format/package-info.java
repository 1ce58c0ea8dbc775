/** The files that people bring and take away: models, parameters and the text they are written in. */
@NullMarked
package io.batchfront.format;

import org.jspecify.annotations.NullMarked;
