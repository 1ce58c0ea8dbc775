package io.batchfront.format.log.table;

import java.util.List;

/** Tells a header from a title, and a sheet with a log from one with notes. */
public interface HeaderJudge {
    /** A header may have so many lines, itself included, from the top of its table. */
    int MOST_LINES = 50;

    /** Higher for cells that are more like a log's header. */
    int score(List<String> cells);

    /** Whether these name all the columns that a log needs. */
    boolean isComplete(List<String> cells);

    boolean knows(String name);
}
