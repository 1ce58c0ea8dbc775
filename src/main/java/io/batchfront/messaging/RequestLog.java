package io.batchfront.messaging;

import org.jboss.logging.MDC;

/** While it is open, this thread's log lines carry the request's id and trace. */
public final class RequestLog implements AutoCloseable {
    private RequestLog() {}

    public static RequestLog open(String requestId, TraceContext trace) {
        MDC.put("requestId", requestId);
        String traceId = trace.traceId();
        if (traceId != null) {
            MDC.put("traceId", traceId);
        }
        return new RequestLog();
    }

    @Override
    public void close() {
        MDC.remove("requestId");
        MDC.remove("traceId");
    }
}
