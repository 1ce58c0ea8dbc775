package io.batchfront.messaging;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceState;
import io.opentelemetry.context.Context;
import io.smallrye.reactive.messaging.TracingMetadata;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jspecify.annotations.Nullable;

/**
 * The W3C trace context of a request. It is stored with the request and put on all that the request causes, whether or
 * not this process exports spans.
 */
public record TraceContext(@Nullable String traceparent) {
    public static final TraceContext NONE = new TraceContext(null);

    private static final String HEADER = "traceparent";
    private static final Pattern FORM = Pattern.compile("00-[0-9a-f]{32}-[0-9a-f]{16}-[0-9a-f]{2}");

    /** A header that is not well formed is ignored, as the standard asks. */
    public static TraceContext parse(@Nullable String header) {
        return header != null && FORM.matcher(header).matches() ? new TraceContext(header) : NONE;
    }

    public static TraceContext of(Headers headers) {
        return parse(KafkaText.header(headers, HEADER));
    }

    public @Nullable String traceId() {
        return traceparent == null ? null : traceparent.substring(3, 35);
    }

    /** The record as a message of this trace. With tracing on, the connector makes its span a child of ours. */
    public <K, V> Message<ProducerRecord<K, V>> carry(ProducerRecord<K, V> record) {
        if (traceparent == null) {
            return Message.of(record);
        }
        record.headers().remove(HEADER).add(HEADER, KafkaText.bytes(traceparent));
        String[] fields = traceparent.split("-", -1);
        SpanContext parent = SpanContext.createFromRemoteParent(
                fields[1], fields[2], TraceFlags.fromHex(fields[3], 0), TraceState.getDefault());
        return Message.of(record)
                .addMetadata(TracingMetadata.withCurrent(Context.root().with(Span.wrap(parent))));
    }
}
