/** Case attributes, their formulas and the tests on them. */
@NullMarked
package io.batchfront.model.attribute;

import org.jspecify.annotations.NullMarked;
