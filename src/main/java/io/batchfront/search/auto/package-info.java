/** The default strategy: simple policies across the whole range, then variations that a bandit chooses by what they gain. */
@NullMarked
package io.batchfront.search.auto;

import org.jspecify.annotations.NullMarked;
