/** What a user says beside the model, and how it is resolved against one. */
@NullMarked
package io.batchfront.settings;

import org.jspecify.annotations.NullMarked;
