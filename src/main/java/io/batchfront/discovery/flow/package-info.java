/** Control flow: a state machine over activities, with parallel blocks nested in it. */
@NullMarked
package io.batchfront.discovery.flow;

import org.jspecify.annotations.NullMarked;
