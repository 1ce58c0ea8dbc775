/** Settings, requests and front updates as JSON: the names that other programs are written against. */
@NullMarked
package io.batchfront.contract;

import org.jspecify.annotations.NullMarked;
