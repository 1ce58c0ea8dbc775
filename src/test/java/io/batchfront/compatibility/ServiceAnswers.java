package io.batchfront.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.testing.service.ServiceProcess;
import io.restassured.RestAssured;
import java.nio.charset.StandardCharsets;
import java.util.SortedSet;
import java.util.TreeSet;

/** What a running service says over HTTP, be it a release or today's. */
record ServiceAnswers(ServiceProcess service) {
    static final String FILE = "answers.json";
    static final String METRICS = "metrics.txt";

    /** @param path below {@code /api/v1/optimizations/} */
    JsonNode get(String path) {
        return Documents.parse(path, text("/api/v1/optimizations/" + path));
    }

    /** Our series with their labels, but without their values and the bounds of buckets. */
    SortedSet<String> metrics() {
        return new TreeSet<>(text("/q/metrics")
                .lines()
                .filter(line -> line.startsWith("batchfront_"))
                .map(line -> line.replaceFirst(" .*", "").replaceFirst("le=\".*?\"", "le"))
                .toList());
    }

    private String text(String path) {
        byte[] body = RestAssured.get(service.url(path))
                .then()
                .statusCode(200)
                .extract()
                .asByteArray();
        return new String(body, StandardCharsets.UTF_8);
    }
}
