package io.batchfront.api;

import java.util.List;

/**
 * Part of the list of optimizations, newest first.
 *
 * @param page counted from 0
 * @param total the number of items on all pages
 */
public record OptimizationPage(List<OptimizationSummary> items, int page, int size, long total) {}
