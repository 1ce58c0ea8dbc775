package io.batchfront.format;

import io.batchfront.model.Warning;

/** The kinds of thing that reading a log leaves out, assumes or doubts. */
public final class LogWarnings {
    public static final Warning.Kind ROWS_LEFT_OUT = new Warning.Kind("log-rows-left-out");
    public static final Warning.Kind MIXED_OFFSETS = new Warning.Kind("log-mixed-offsets");
    public static final Warning.Kind IGNORED_ENABLEMENTS = new Warning.Kind("log-ignored-enablements");
    public static final Warning.Kind ROUNDED_CASE_IDS = new Warning.Kind("log-rounded-case-ids");
    public static final Warning.Kind IGNORED_TRANSITIONS = new Warning.Kind("log-ignored-transitions");
    public static final Warning.Kind INTERRUPTED_WORK = new Warning.Kind("log-interrupted-work");
    public static final Warning.Kind BOUNDARY_EVENTS = new Warning.Kind("log-boundary-events");
    public static final Warning.Kind END_TIMES_ONLY = new Warning.Kind("log-end-times-only");
    public static final Warning.Kind ESTIMATED_STARTS = new Warning.Kind("log-estimated-starts");
    public static final Warning.Kind MILESTONES = new Warning.Kind("log-milestones");
    public static final Warning.Kind NO_RESOURCES = new Warning.Kind("log-no-resources");
    public static final Warning.Kind MISSING_RESOURCES = new Warning.Kind("log-missing-resources");
    public static final Warning.Kind GARBLED_NAMES = new Warning.Kind("log-garbled-names");
    public static final Warning.Kind NEAR_TWIN_NAMES = new Warning.Kind("log-near-twin-names");
    public static final Warning.Kind DATES_ONLY = new Warning.Kind("log-dates-only");
    public static final Warning.Kind UNREAD_TABLES = new Warning.Kind("log-unread-tables");
    public static final Warning.Kind JOINED_TABLES = new Warning.Kind("log-joined-tables");
    public static final Warning.Kind GUESSED_COLUMN = new Warning.Kind("log-guessed-column");
    public static final Warning.Kind IGNORED_COLUMN = new Warning.Kind("log-ignored-column");
    public static final Warning.Kind SHARED_STARTS = new Warning.Kind("log-shared-starts");
    public static final Warning.Kind COLUMN_PER_STEP = new Warning.Kind("log-column-per-step");
    public static final Warning.Kind CASES_NAMED_ONCE = new Warning.Kind("log-cases-named-once");
    public static final Warning.Kind NAMED_TRANSITIONS = new Warning.Kind("log-named-transitions");
    public static final Warning.Kind DUPLICATE_ROWS = new Warning.Kind("log-duplicate-rows");
    public static final Warning.Kind REPEATED_ROWS = new Warning.Kind("log-repeated-rows");
    public static final Warning.Kind TIED_TIMES = new Warning.Kind("log-tied-times");

    private LogWarnings() {}
}
