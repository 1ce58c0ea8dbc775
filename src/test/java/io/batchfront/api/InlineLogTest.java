package io.batchfront.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.Json;
import io.batchfront.model.Activity;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A log keeps its meaning on its way through a request. */
class InlineLogTest {
    private static final String LOG = "case,activity,end\n1,Проверка,2024-01-15 09:00\n2,Проверка,2024-01-15 10:00\n";

    private static List<String> activitiesAfterSending(ObjectNode model, ObjectNode discovery) {
        ObjectNode json =
                Json.object().put("id", "a").<ObjectNode>set("model", model).set("discovery", discovery);
        OptimizationRequest sent = request(json);
        OptimizationRequest received = request(sent.toJson());
        assertThat(received.contentHash()).isEqualTo(sent.contentHash());
        return PreparedModel.of(received.model(), received.settings()).loaded().model().activities().stream()
                .map(Activity::name)
                .toList();
    }

    private static OptimizationRequest request(ObjectNode json) {
        return (OptimizationRequest) RequestMessage.read(Json.bytes(json), "a");
    }

    private static ObjectNode bytes(byte[] log) {
        return Json.object().put("eventLogBase64", Base64.getEncoder().encodeToString(log));
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.xlsx", "pandas-snappy.parquet"})
    void aBinaryLogStaysWhole(String name) throws IOException {
        assertThat(activitiesAfterSending(
                        bytes(Files.readAllBytes(Path.of("src/test/resources/logs", name))), Json.object()))
                .containsExactly("Prüfen", "Ship");
    }

    @Test
    void theEncodingAppliesToBytesAndNotToText() {
        ObjectNode discovery = Json.object().put("encoding", "windows-1251");
        assertThat(activitiesAfterSending(bytes(LOG.getBytes(Charset.forName("windows-1251"))), discovery))
                .containsExactly("Проверка");
        assertThat(activitiesAfterSending(Json.object().put("eventLog", LOG), discovery))
                .containsExactly("Проверка");
    }
}
