package io.batchfront.messaging;

import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** What we publish, as CloudEvents in binary mode: the attributes are headers, and the value is the data. */
public enum EventType {
    REQUEST("request", "application/json"),
    FRONT_UPDATE("front-update", "application/json"),
    DEAD_LETTER("dead-letter", "application/octet-stream"),
    MODEL_PART("model-part", "application/octet-stream"),
    CHUNK("chunk", "application/octet-stream"),
    CHUNK_RESULT("chunk-result", "application/octet-stream");

    public static final String FROM_COORDINATOR = "/batchfront/coordinator";
    public static final String FROM_WORKER = "/batchfront/worker";
    public static final String FROM_COMMAND = "/batchfront/cli";

    private final String type;
    private final String contentType;

    EventType(String name, String contentType) {
        this.type = "io.batchfront." + name + ".v1";
        this.contentType = contentType;
    }

    /** @param id the same for a repeat of the same event */
    public <V> ProducerRecord<String, V> record(
            String source, String topic, @Nullable Integer partition, String key, String id, V value) {
        ProducerRecord<String, V> record = new ProducerRecord<>(topic, partition, key, value);
        describe(record.headers(), source, id);
        set(record.headers(), "ce_subject", key);
        return record;
    }

    public void describe(Headers headers, String source, String id) {
        set(headers, "ce_specversion", "1.0");
        set(headers, "ce_type", type);
        set(headers, "ce_source", source);
        set(headers, "ce_id", id);
        set(headers, "content-type", contentType);
    }

    /** Whether these are the headers that {@link #describe} writes. */
    public boolean describes(Headers headers, String source, String id) {
        return type.equals(KafkaText.header(headers, "ce_type"))
                && source.equals(KafkaText.header(headers, "ce_source"))
                && id.equals(KafkaText.header(headers, "ce_id"));
    }

    private static void set(Headers headers, String name, String value) {
        headers.remove(name).add(name, KafkaText.bytes(value));
    }
}
