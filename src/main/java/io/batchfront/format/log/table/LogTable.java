package io.batchfront.format.log.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** A log as rows of text under a header, whatever its file's format. The rows can be read again and again, and are never held. */
public interface LogTable {
    /** The sheet, or the file within a zip file; empty if the file has no such parts. */
    String name();

    /** Where the header is, for a message; empty if it has no place. */
    String headerPlace();

    List<String> header();

    /**
     * Hands over the rows that are not empty, for as long as {@code rows} answers true.
     *
     * @param skipped gets the rows that have the wrong shape
     */
    void read(Predicate<TableRow> rows, SkippedRows skipped) throws IOException;

    /** Roughly how much of the heap it takes while its rows are read. */
    default long heapBytes() {
        return 0;
    }

    /** Whether the header has only the columns of the rows that have been read so far. */
    default boolean hasGrowingHeader() {
        return false;
    }

    /** Columns whose meaning the format fixes, and which go before all that merely look right. */
    default List<String> standardColumns() {
        return List.of();
    }
}
