/** The paper's reinforcement learning: proximal policy optimization. */
@NullMarked
package io.batchfront.search.strategy.ppo;

import org.jspecify.annotations.NullMarked;
