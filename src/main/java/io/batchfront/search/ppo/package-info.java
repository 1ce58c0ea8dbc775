/** Proximal policy optimisation with action masking, in plain Java so that it gives the same bits everywhere. */
@NullMarked
package io.batchfront.search.ppo;

import org.jspecify.annotations.NullMarked;
