/** What coordinators and workers say to each other, in a compact binary form. */
@NullMarked
package io.batchfront.contract.internal;

import org.jspecify.annotations.NullMarked;
