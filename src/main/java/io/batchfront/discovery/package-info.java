/** Turns an event log into a simulation model and a baseline policy, and measures how well they match the log. */
@NullMarked
package io.batchfront.discovery;

import org.jspecify.annotations.NullMarked;
