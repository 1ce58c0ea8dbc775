package io.batchfront.format;

import io.batchfront.model.Warning;

/** The kinds of thing that reading a model ignores, assumes or approximates. */
public final class ModelWarnings {
    public static final Warning.Kind LOOP_MARKER = new Warning.Kind("loop-marker");
    public static final Warning.Kind BOUNDARY_EVENT = new Warning.Kind("boundary-event");
    public static final Warning.Kind EVENT_SUB_PROCESS = new Warning.Kind("event-sub-process");
    public static final Warning.Kind COMPLEX_GATEWAY = new Warning.Kind("complex-gateway");
    public static final Warning.Kind INNER_TERMINATE = new Warning.Kind("inner-terminate");
    public static final Warning.Kind LOOSE_LINK = new Warning.Kind("loose-link");
    public static final Warning.Kind OTHER_PROCESSES = new Warning.Kind("other-processes");
    public static final Warning.Kind UNREACHABLE_TASKS = new Warning.Kind("unreachable-tasks");
    public static final Warning.Kind SCALED_PROBABILITIES = new Warning.Kind("scaled-probabilities");
    public static final Warning.Kind EVEN_SPLITS = new Warning.Kind("even-splits");
    public static final Warning.Kind MISSPELT_KEY = new Warning.Kind("misspelt-key");
    public static final Warning.Kind UNKNOWN_IDS = new Warning.Kind("unknown-ids");
    public static final Warning.Kind UNKNOWN_MULTITASKER = new Warning.Kind("unknown-multitasker");
    public static final Warning.Kind CONCURRENT_BATCHES = new Warning.Kind("concurrent-batches");
    public static final Warning.Kind LARGEST_BATCH = new Warning.Kind("largest-batch");
    public static final Warning.Kind DRAWN_BATCH_SIZE = new Warning.Kind("drawn-batch-size");
    public static final Warning.Kind IGNORED_PERIOD = new Warning.Kind("ignored-period");
    public static final Warning.Kind OLDER_DISTRIBUTIONS = new Warning.Kind("older-distributions");
    public static final Warning.Kind SHIFTED_DISTRIBUTIONS = new Warning.Kind("shifted-distributions");
    public static final Warning.Kind SURPLUS_PARAMETERS = new Warning.Kind("surplus-parameters");
    public static final Warning.Kind BY_TIMETABLE = new Warning.Kind("by-timetable");

    private ModelWarnings() {}
}
