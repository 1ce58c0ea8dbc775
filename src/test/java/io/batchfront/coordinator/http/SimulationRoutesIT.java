package io.batchfront.coordinator.http;

import static io.batchfront.coordinator.http.Described.api;
import static io.batchfront.coordinator.http.Described.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontUpdate;
import io.batchfront.cli.Run;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.ServiceProcess;
import io.restassured.response.Response;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Single policies on the workers, and the files that the dashboard asks about. */
class SimulationRoutesIT {
    private static final String ID = "promising";
    private static final String RUN = "/optimizations/" + ID;
    private static final ObjectNode REQUEST = Requests.promising(ID, 300);

    private static Cluster cluster;
    private static ServiceProcess server;
    private static FrontUpdate completed;

    @BeforeAll
    static void runOneOptimization() {
        cluster = new Cluster();
        server = cluster.serve("all").awaitReady();
        cluster.send(REQUEST);
        completed = cluster.awaitFinal(ID);
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    @Test
    void requirementsAndAlternativesGiveTheSameThroughKafkaAsInProcess() {
        assertThat(completed.requirements()).hasSize(2);
        assertThat(completed.alternatives()).hasSize(1);
        assertThat(Requests.content(completed)).isEqualTo(Requests.content(Requests.undisturbed(REQUEST)));
    }

    @Test
    void aMemberIsSimulatedOnTheNumbersThatConfirmedIt() {
        FrontMember suggested = completed.front().stream()
                .filter(FrontMember::suggested)
                .findFirst()
                .orElseThrow();
        String member = RUN + "/members/" + suggested.id();

        JsonNode simulation = json(api(server).get(member + "/simulation"));

        assertThat(simulation.at("/member/time").asDouble()).isEqualTo(suggested.time());
        assertThat(simulation.at("/member/cost").asDouble()).isEqualTo(suggested.cost());
        assertThat(simulation.at("/cycleTimes/94").asDouble())
                .isCloseTo(simulation.at("/member/kpis/caseCycleTimeP95").asDouble(), within(1e-6));
        assertThat(json(api(server).get(member + "/steps")).get("steps").toString())
                .isEqualTo(Json.write(suggested.steps()));
    }

    @Test
    void aPolicyOfOnesOwnIsKeptBesideTheFrontUntilItIsDiscarded() {
        String id = keep(
                        "Noon",
                        "{\"Courier trip\": [{\"at\": [\"12:00\"], \"days\": [\"Mon\", \"Tue\", \"Wed\", \"Thu\", \"Fri\"]}]}")
                .then()
                .statusCode(200)
                .extract()
                .path("id");

        JsonNode courier =
                json(api(server).get(RUN + "/members/" + id + "/simulation")).at("/timeline/activities/0");
        assertThat(courier.get("activity").asText()).isEqualTo("Courier trip");
        assertThat(courier.get("batches"))
                .isNotEmpty()
                .allMatch(batch -> batch.get("at").asInt() % 86_400 == 12 * 3600);
        assertThat(json(api(server).get(RUN + "/alternatives")).findValuesAsText("name"))
                .containsExactly("Noon");
        assertThat(api(server).get(RUN + "/report.html").asString()).contains("\"name\":\"Noon\"");
        assertThat(json(api(server).get(RUN)).toString()).isEqualTo(Json.write(completed));

        String replaced = keep("Noon", "{}").path("id");
        assertThat(json(api(server).get(RUN + "/alternatives")).findValuesAsText("id"))
                .containsExactly(replaced);
        api(server).delete(RUN + "/alternatives/" + replaced).then().statusCode(204);
        api(server).delete(RUN + "/alternatives/" + replaced).then().statusCode(404);
    }

    @Test
    void aFaultyPolicyIsRefusedWithItsPlace() {
        keep("Typo", "{\"Courier trip\": [{\"minSize\": 0}]}")
                .then()
                .statusCode(400)
                .body("errors[0].path", equalTo("policy[\"Courier trip\"][0].minSize"));
        keep("Typo", "{\"Curier trip\": [{\"minSize\": 2}]}")
                .then()
                .statusCode(400)
                .body("detail", containsString("Courier trip"));
        keep("Two trips a day", "{}").then().statusCode(400).body("errors[0].path", equalTo("name"));
        api(server).get(RUN + "/members/00000000/simulation").then().statusCode(404);
    }

    @Test
    void todayIsSimulatedAsTheCommandDoes() {
        Path example = Path.of("examples/laboratory");
        JsonNode model = json(api(server, REQUEST.get("model")).post("/models"));
        ObjectNode request = (ObjectNode) JsonDocuments.read(InputFile.read(example.resolve("settings.json")));
        request.putObject("model").set("ref", model.get("ref"));

        JsonNode simulation = json(api(server, request).post("/simulations"));

        JsonNode command = Run.of(
                        "simulate",
                        example.resolve("model.bpmn"),
                        example.resolve("parameters.json"),
                        "--settings",
                        example.resolve("settings.json"),
                        "--json")
                .succeeded()
                .json();
        assertThat(simulation.at("/member/time").asDouble())
                .isEqualTo(command.at("/kpis/caseCycleTime/mean").asDouble());
        assertThat(simulation.get("teams")).containsExactlyInAnyOrderElementsOf(command.get("pools"));
        assertThat(model.get("teams").findValuesAsText("name"))
                .containsExactlyInAnyOrderElementsOf(command.get("pools").findValuesAsText("name"));

        request.putObject("simulation").put("cases", 2_000_000_000);
        api(server, request)
                .post("/simulations")
                .then()
                .statusCode(400)
                .body("errors[0].path", equalTo("simulation.cases"));
    }

    @Test
    void everyExampleFileIsToldByItsContent() {
        JsonNode examples = json(api(server).get("/examples"));

        assertThat(examples.valueStream()
                        .flatMap(JsonNode::valueStream)
                        .map(file -> preview(file.asText().getBytes(StandardCharsets.UTF_8))
                                .get("kind")
                                .asText()))
                .containsExactly("diagram", "parameters", "settings", "process", "process", "process");
    }

    @Test
    void aLogsPreviewSaysWhatIsInDoubt() {
        String log = "case,activity,end\n1,Prüfen,01/02/2024 10:00\n2,Prüfen,02/01/2024 11:00\n";

        JsonNode doubtful = preview(log.getBytes(StandardCharsets.ISO_8859_1)).get("log");
        JsonNode clear = preview(log.replace("01/02", "21/01").getBytes(StandardCharsets.UTF_8))
                .get("log");

        assertThat(doubtful.findValuesAsText("role")).containsExactly("case", "activity", "end");
        assertThat(doubtful.at("/rows/0/1").asText()).isEqualTo("Prüfen");
        for (String doubt : List.of("dateOrderInDoubt", "encodingInDoubt")) {
            assertThat(doubtful.get(doubt).asBoolean()).as(doubt).isTrue();
            assertThat(clear.get(doubt).asBoolean()).as(doubt).isFalse();
        }
    }

    private static JsonNode preview(byte[] content) {
        return json(api(server).multiPart("file", "file", content).post("/models/preview"));
    }

    private static Response keep(String name, String policy) {
        return api(server, Json.object().put("name", name).set("policy", Json.read(policy, JsonNode.class)))
                .post(RUN + "/alternatives");
    }
}
