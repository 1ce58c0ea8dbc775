package io.batchfront.format.log.event;

import java.util.List;

/**
 * A case while its log is read. Cleaning changes its events in place, since a log may fill most of the heap.
 *
 * @param events in the order of the file
 * @param values as {@link AttributeColumns} codes them
 */
@SuppressWarnings("ArrayRecordComponent")
record LoggedCase(String id, List<LogEvent> events, byte[] values) {}
