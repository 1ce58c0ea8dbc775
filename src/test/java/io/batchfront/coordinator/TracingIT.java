package io.batchfront.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.batchfront.embedded.Ports;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.KafkaText;
import io.batchfront.messaging.TraceContext;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Eventually;
import io.batchfront.testing.service.Requests;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

class TracingIT {
    private static final String TRACE_ID = "4bf92f3577b34da6a3ce929d0e0e4736";
    private static final String SENDER_SPAN = "00f067aa0ba902b7";

    @Test
    void withAnExporterTheChannelsAddSpansToTheSendersTrace() throws IOException {
        List<String> exports = new CopyOnWriteArrayList<>();
        HttpServer collector = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        collector.createContext("/", exchange -> {
            exports.add(HexFormat.of().formatHex(exchange.getRequestBody().readAllBytes()));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        collector.start();
        try (Cluster cluster = new Cluster()) {
            cluster.with("BATCHFRONT_TRACING", "true")
                    .with("QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf")
                    .with(
                            "QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT",
                            "http://" + Ports.LOOPBACK + ":"
                                    + collector.getAddress().getPort())
                    .with("QUARKUS_OTEL_BSP_SCHEDULE_DELAY", "200ms")
                    .serve("all")
                    .awaitReady();
            var record = new ProducerRecord<>(
                    cluster.topic("requests"),
                    KafkaText.bytes("traced"),
                    Json.bytes(Requests.laboratory("traced", 10)));
            record.headers().add("traceparent", KafkaText.bytes("00-" + TRACE_ID + "-" + SENDER_SPAN + "-01"));
            cluster.send(record);
            cluster.awaitFinal("traced");

            for (String topic : List.of("evaluations", "evaluation-results", "fronts")) {
                String[] context = TraceContext.of(
                                cluster.records(topic, "traced").get(0).headers())
                        .traceparent()
                        .split("-", -1);
                assertThat(context[1]).isEqualTo(TRACE_ID);
                assertThat(context[2]).isNotEqualTo(SENDER_SPAN);
                Eventually.that(
                        "the span of " + topic, () -> exports.stream().anyMatch(spans -> spans.contains(context[2])));
            }
        } finally {
            collector.stop(0);
        }
    }
}
