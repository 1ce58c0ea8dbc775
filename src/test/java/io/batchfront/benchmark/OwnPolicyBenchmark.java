package io.batchfront.benchmark;

import static io.restassured.RestAssured.given;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.Json;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Eventually;
import io.batchfront.testing.service.Servers;
import io.batchfront.testing.service.ServiceProcess;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** How long someone waits for an edited rule on the example, with the service idle and while a search keeps it busy. */
public final class OwnPolicyBenchmark {
    private static final int TRIES = 20;

    private OwnPolicyBenchmark() {}

    public static void main(String[] args) {
        try (Servers servers = Servers.durable();
                Cluster cluster = new Cluster(servers, Map.of())) {
            ServiceProcess service = cluster.serve("all").awaitReady();
            ObjectNode example =
                    Json.read(given().get(service.url("/api/v1/example")).asByteArray(), ObjectNode.class);
            cluster.send(example.put("id", "finished"));
            cluster.awaitFinal("finished");
            measure("idle", service, "finished");

            example.withObject("/search").put("budget", 200_000);
            cluster.send(example.put("id", "running"));
            Eventually.that(
                    "a search under way", () -> cluster.updates("running").size() > 3);
            measure("while its search runs", service, "running");
        }
    }

    /** Each policy is new, so no answer is remembered. */
    private static void measure(String state, ServiceProcess service, String id) {
        double[] seconds = new double[TRIES];
        for (int index = 0; index < TRIES; index++) {
            ObjectNode own = Json.object().put("name", "Mine");
            ObjectNode policy = own.putObject("policy");
            policy.putArray("Courier trip").addObject().put("sinceFirst", (40 + index) + " min");
            List.of("Chemistry analyser run", "Immunoassay run")
                    .forEach(name -> policy.putArray(name).addObject().put("sinceFirst", "1 h"));
            long began = System.nanoTime();
            given().body(Json.bytes(own))
                    .post(service.url("/api/v1/optimizations/" + id + "/alternatives"))
                    .then()
                    .statusCode(200);
            seconds[index] = (System.nanoTime() - began) / 1e9;
        }
        double first = seconds[0];
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "%s: first %.2f s, median %.2f s, slowest %.2f s%n",
                state,
                first,
                seconds[TRIES / 2],
                seconds[TRIES - 1]);
    }
}
