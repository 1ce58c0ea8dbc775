package io.batchfront.testing.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.format.json.Json;
import io.batchfront.messaging.KafkaText;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** What the service promises of every request, whatever happened on the way. */
public final class Outcomes {
    private Outcomes() {}

    /** The front of an undisturbed run, in one final update, after updates whose repeats are identical. */
    public static void assertUndisturbed(Cluster cluster, JsonNode request) {
        String id = request.path("id").asText();
        FrontUpdate last = cluster.awaitFinal(id);
        assertThat(Requests.content(last)).isEqualTo(Requests.content(Requests.undisturbed(request)));
        assertThat(last.front()).hasSizeGreaterThan(1);
        assertOrderly(cluster, id);
    }

    public static void assertOrderly(Cluster cluster, String id) {
        assertOrderly(cluster.records("fronts", id));
    }

    public static void assertOrderly(List<ConsumerRecord<byte[], byte[]>> updates) {
        List<FrontUpdate> distinct = updates.stream()
                .map(record -> KafkaText.text(record.value()))
                .distinct()
                .map(json -> Json.read(json, FrontUpdate.class))
                .toList();
        assertThat(distinct)
                .extracting(FrontUpdate::sequence)
                .as("none lost, and repeats identical")
                .containsExactlyElementsOf(
                        LongStream.rangeClosed(1, distinct.size()).boxed().toList());
        assertThat(distinct)
                .extracting(FrontUpdate::evaluated)
                .as("stored work is never done again")
                .isSorted();
        assertThat(distinct)
                .filteredOn(update -> update.status().isFinal())
                .containsExactly(distinct.get(distinct.size() - 1));
    }

    /** For just after a fault, which proves nothing if it came too late. */
    public static void assertUnfinished(Cluster cluster, String id) {
        assertThat(cluster.updates(id))
                .as("updates at the time of the fault")
                .noneMatch(update -> update.status().isFinal());
    }

    /** Sends a small request under this id, which must come to its front. */
    public static void assertStillServes(Cluster cluster, String id) {
        JsonNode request = Requests.laboratory(id, 20);
        cluster.send(request);
        assertUndisturbed(cluster, request);
    }
}
