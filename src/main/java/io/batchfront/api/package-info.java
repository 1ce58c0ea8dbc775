/** Requests and front updates: the names that other programs are written against. */
@NullMarked
package io.batchfront.api;

import org.jspecify.annotations.NullMarked;
