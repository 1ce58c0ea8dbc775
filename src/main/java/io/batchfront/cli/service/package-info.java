/** Starts and reaches the service from a command. */
@NullMarked
package io.batchfront.cli.service;

import org.jspecify.annotations.NullMarked;
