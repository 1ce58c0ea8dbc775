package io.batchfront.model;

/** What a BPMN element does to a token. */
public enum NodeKind {
    START,
    END,
    TERMINATE_END,
    TASK,
    CATCH_EVENT,
    /** Takes no time, and merges and splits like a task: a throw event, a link, the entry of a sub-process. */
    PASS_THROUGH,
    EXCLUSIVE_GATEWAY,
    PARALLEL_GATEWAY,
    INCLUSIVE_GATEWAY,
    EVENT_BASED_GATEWAY
}
