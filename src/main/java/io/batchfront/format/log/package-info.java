/** Event logs in CSV and XES: reading them, writing them, and turning them into model files. */
@NullMarked
package io.batchfront.format.log;

import org.jspecify.annotations.NullMarked;
