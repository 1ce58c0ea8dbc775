package io.batchfront.deploy;

import static io.batchfront.deploy.Helm.EVERYTHING;
import static io.batchfront.deploy.Helm.NOTHING;
import static io.batchfront.deploy.Helm.render;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the chart's values mean. The objects' form is checked in .ci/manifests.test.js. */
class ChartIT {
    private static final String WITH_KEDA = "--api-versions=keda.sh/v1alpha1";
    private static final List<String> ROLES = List.of("coordinator", "worker");

    @Test
    void optionsAddAndRemoveTheirObjects() {
        assertThat(render(NOTHING).kinds()).containsExactlyInAnyOrder("Deployment", "Deployment", "Service");
        assertThat(render(EVERYTHING).kinds())
                .containsOnly(
                        "Deployment",
                        "Service",
                        "ServiceAccount",
                        "Ingress",
                        "PodDisruptionBudget",
                        "NetworkPolicy",
                        "ScaledObject",
                        "TriggerAuthentication",
                        "KafkaTopic",
                        "ServiceMonitor",
                        "PrometheusRule",
                        "ConfigMap");
    }

    @Test
    void workersScaleByKedaWhereTheClusterHasItAndElseByCpu() {
        Manifests keda = render(WITH_KEDA, "worker.autoscaling.minReplicas=0");
        assertThat(keda.kinds()).doesNotContain("HorizontalPodAutoscaler", "TriggerAuthentication");
        assertThat(keda.only("ScaledObject").at("/spec/minReplicaCount")).hasToString("0");

        Manifests cpu = render("worker.autoscaling.minReplicas=0");
        assertThat(cpu.kinds()).doesNotContain("ScaledObject");
        assertThat(cpu.only("HorizontalPodAutoscaler").at("/spec/minReplicas")).hasToString("1");

        // An upgrade would otherwise undo the autoscaler's work.
        assertThat(keda.of("worker", "Deployment").path("spec").has("replicas")).isFalse();
        assertThat(cpu.of("worker", "Deployment").path("spec").has("replicas")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "keda, ScaledObject, /spec/maxReplicaCount",
        "keda, ScaledObject, /spec/minReplicaCount",
        "cpu, HorizontalPodAutoscaler, /spec/maxReplicas",
        "cpu, HorizontalPodAutoscaler, /spec/minReplicas",
        "none, Deployment, /spec/replicas"
    })
    void workersNeverOutnumberThePartitions(String mode, String kind, String count) {
        Manifests manifests = render(
                "kafka.topics.partitions=3,worker.replicas=5,worker.autoscaling.minReplicas=4",
                "worker.autoscaling.mode=" + mode);
        assertThat(manifests.of("worker", kind).at(count)).hasToString("3");
    }

    @Test
    void kedaReachesTheBrokersFromItsOwnNamespaceWithTheWorkersSecrets() {
        Manifests manifests = render(EVERYTHING);
        JsonNode trigger = manifests.only("ScaledObject").at("/spec/triggers/0");
        assertThat(trigger.at("/metadata/bootstrapServers").asText())
                .isEqualTo("events-kafka-bootstrap.plant.svc:9093,broker.example.org:9094");
        assertThat(trigger.at("/metadata/sasl").asText()).isEqualTo("scram_sha512");
        assertThat(trigger.at("/metadata/tls").asText()).isEqualTo("enable");

        JsonNode authentication = manifests.only("TriggerAuthentication");
        assertThat(trigger.at("/authenticationRef/name")).isEqualTo(authentication.at("/metadata/name"));
        assertThat(manifests.env("worker"))
                .containsKey(authentication.at("/spec/env/0/name").asText());
        assertThat(secretsIn(authentication.at("/spec/secretTargetRef")))
                .isEqualTo(secretsIn(manifests.container("worker").findValues("secretKeyRef")));
    }

    private static List<String> secretsIn(Iterable<JsonNode> references) {
        List<String> secrets = new ArrayList<>();
        references.forEach(reference -> secrets.add(
                reference.path("name").asText() + "/" + reference.path("key").asText()));
        return secrets;
    }

    @Test
    void threadsFollowTheCpuLimitAndWithoutOneTheRequest() {
        String resource = "/valueFrom/resourceFieldRef/resource";
        assertThat(render().env("worker").get("BATCHFRONT_THREADS").at(resource).asText())
                .isEqualTo("limits.cpu");
        assertThat(render("worker.resources.limits.cpu=null")
                        .env("worker")
                        .get("BATCHFRONT_THREADS")
                        .at(resource)
                        .asText())
                .isEqualTo("requests.cpu");
        assertThat(render(NOTHING, "worker.resources=null").env("worker")).doesNotContainKey("BATCHFRONT_THREADS");
    }

    @Test
    void oneValueTakesTheNativeWorker() {
        Manifests manifests = render("worker.native=true,image.tag=v7");
        assertThat(manifests.container("worker").path("image").asText()).isEqualTo("batchfront-worker-native:v7");
        assertThat(manifests.container("coordinator").path("image").asText()).isEqualTo("batchfront:v7");
    }

    @Test
    void extraVariablesKeepTheirOrderAndPrecedeOursThatReferToThem() {
        Map<String, JsonNode> env = render(
                        "kafka.sasl.enabled=true",
                        "--set-json=worker.extraEnv=[{\"name\":\"NEW\",\"value\":\"1\"},{\"name\":\"SASL_USERNAME\",\"value\":\"$(NEW)\"},{\"name\":\"LAST\",\"value\":\"$(KAFKA_SASL_JAAS_CONFIG)\"}]")
                .env("worker");
        assertThat(env.get("SASL_USERNAME").path("value").asText()).isEqualTo("$(NEW)");
        assertThat(env.keySet())
                .containsSubsequence("SASL_PASSWORD", "NEW", "SASL_USERNAME", "KAFKA_SASL_JAAS_CONFIG", "LAST");
    }

    @Test
    void workersReachNeitherTheDatabaseNorTheIssuer() {
        Manifests manifests = render(EVERYTHING);
        assertThat(manifests.of("worker", "NetworkPolicy").at("/spec/egress").findValuesAsText("port"))
                .containsOnly("53", "5353", "9093", "9094", "9095", "4317");
        assertThat(manifests
                        .of("coordinator", "NetworkPolicy")
                        .at("/spec/egress")
                        .findValuesAsText("port"))
                .containsOnly("53", "5353", "9093", "9094", "9095", "4317", "6432", "443");
        assertThat(manifests.of("worker", "Deployment").toString()).doesNotContain("database", "AUTH");
    }

    @Test
    void namingWhoScrapesDoesNotShutOutTheApisCallers() {
        Manifests manifests = render("networkPolicy.metricsFrom[0].podSelector.matchLabels.app=prometheus");
        assertThat(manifests
                        .of("coordinator", "NetworkPolicy")
                        .at("/spec/ingress/0")
                        .has("from"))
                .isFalse();
        assertThat(manifests.of("worker", "NetworkPolicy").at("/spec/ingress/0/from"))
                .hasSize(1);
    }

    @Test
    void podsMeetTheRestrictedLevel() {
        Manifests manifests = render(EVERYTHING);
        for (String role : ROLES) {
            JsonNode pod = manifests.of(role, "Deployment").at("/spec/template/spec");
            assertThat(pod.at("/securityContext/runAsNonRoot")).hasToString("true");
            assertThat(pod.at("/securityContext/runAsUser").asInt()).isPositive();
            assertThat(pod.at("/securityContext/seccompProfile/type").asText()).isEqualTo("RuntimeDefault");
            assertThat(pod.toString()).doesNotContain("hostPath", "hostNetwork", "hostPID", "hostIPC", "hostPort");
            assertThat(manifests.container(role).path("securityContext"))
                    .hasToString(
                            "{\"allowPrivilegeEscalation\":false,\"capabilities\":{\"drop\":[\"ALL\"]},\"readOnlyRootFilesystem\":true}");
        }
    }

    @Test
    void eachSelectorPicksThePodsOfItsRoleAlone() {
        Manifests manifests = render(EVERYTHING);
        for (String role : ROLES) {
            JsonNode selector = manifests.of(role, "Deployment").at("/spec/selector/matchLabels");
            assertThat(selector.path("app.kubernetes.io/component").asText()).isEqualTo(role);
            assertThat(manifests
                            .of(role, "Deployment")
                            .at("/spec/template/metadata/labels")
                            .properties())
                    .containsAll(selector.properties());
            assertThat(List.of(
                            manifests.of(role, "Service").at("/spec/selector"),
                            manifests.of(role, "PodDisruptionBudget").at("/spec/selector/matchLabels"),
                            manifests.of(role, "NetworkPolicy").at("/spec/podSelector/matchLabels")))
                    .containsOnly(selector);
            assertThat(manifests.of(role, "Service").at("/metadata/labels").properties())
                    .containsAll(manifests
                            .only("ServiceMonitor")
                            .at("/spec/selector/matchLabels")
                            .properties());
        }
    }

    @Test
    void releasesThatDifferOnlyLateOrInADotGetNamesOfTheirOwn() {
        assertThat(Stream.of("x".repeat(50) + "-a", "x".repeat(50) + "-b", "plant.eu", "plant-eu", "2026-plant")
                        .map(release -> Manifests.parse(Helm.run(List.of("helm", "template", release, Helm.CHART))
                                        .output())
                                .only("Service")
                                .at("/metadata/name")
                                .asText()))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[a-z][-a-z0-9]{0,61}[a-z0-9]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"image.tag=20261224", "--set-json=image.tag=20261224"})
    void aTagMayBeANumber(String tag) {
        assertThat(render(tag).container("worker").path("image").asText()).isEqualTo("batchfront:20261224");
    }

    @Test
    void aSpreadConstraintWithoutASelectorGetsThatOfItsPods() {
        for (String role : ROLES) {
            JsonNode deployment = render(EVERYTHING).of(role, "Deployment");

            assertThat(deployment.at("/spec/template/spec/topologySpreadConstraints/0/labelSelector"))
                    .isEqualTo(deployment.at("/spec/selector"));
            assertThat(deployment.at("/spec/template/spec/volumes/0/emptyDir").has("sizeLimit"))
                    .isTrue();
        }
    }

    @Test
    void anIngressLimitsTheHostsAndKeepsTheServicesOwn() {
        assertThat(render(EVERYTHING)
                        .env("coordinator")
                        .get("BATCHFRONT_HTTP_ALLOWED_HOSTS")
                        .path("value")
                        .asText()
                        .split(","))
                .contains("batchfront.example.org", "batchfront.intranet", "test-batchfront-coordinator.plant.svc");
        assertThat(render().env("coordinator"))
                .doesNotContainKeys("BATCHFRONT_HTTP_ALLOWED_HOSTS", "QUARKUS_HTTP_PROXY_TRUSTED_PROXIES");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            worker.native=false                                  | 512Mi | 512Mi
            worker.native=true                                   | 256Mi | 256Mi
            worker.native=true,worker.resources.limits.memory=1Gi | 512Mi | 1Gi
            """)
    void aWorkersMemoryFollowsItsKindUnlessItIsStated(String values, String request, String limit) {
        JsonNode resources = render(values).container("worker").path("resources");

        assertThat(resources.at("/requests/memory").asText()).isEqualTo(request);
        assertThat(resources.at("/limits/memory").asText()).isEqualTo(limit);
    }

    @Test
    void longNamesStayWithinWhatKubernetesAllows() {
        Manifests manifests = render(WITH_KEDA, "fullnameOverride=" + "x".repeat(80));
        assertThat(manifests.only("Service").at("/metadata/name").asText()).hasSizeLessThan(64);
        assertThat("keda-hpa-"
                        + manifests.only("ScaledObject").at("/metadata/name").asText())
                .hasSizeLessThan(64);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        worker.natvie=true                                 | natvie
        kafka.bootstrapServers=kafka                       | /kafka/bootstrapServers
        kafka.topics.partitions=0                          | /kafka/topics/partitions
        kafka.tls.ca.existingSecret=ca                     | kafka.tls.enabled must be true
        database.url=postgresql://user:secret@db/batchfront | /database/url
        auth.mode=oidc                                     | auth.oidc.issuer must be set
        ingress.enabled=true                               | ingress.host must be set
        worker.autoscaling.minReplicas=13                  | must not exceed maxReplicas
        worker.resources=null                              | needs worker.resources.requests.cpu
        worker.terminationGracePeriodSeconds=10            | /worker/terminationGracePeriodSeconds
        """)
    void mistakesAreRefusedByName(String value, String message) {
        assertThat(Helm.refusal(value)).contains(message);
    }

    @Test
    void theKustomizeBaseIsWhatTheChartRenders(@TempDir Path fresh) throws IOException {
        Helm.Outcome outcome = Helm.run(List.of("scripts/render-k8s", fresh.toString()));
        assertThat(outcome.status()).as(outcome.errors()).isZero();
        assertThat(objectsByFile(Path.of("k8s/base")))
                .as("k8s/base (run scripts/render-k8s)")
                .isEqualTo(objectsByFile(fresh));
    }

    private static Map<String, Manifests> objectsByFile(Path folder) throws IOException {
        Map<String, Manifests> objects = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                objects.put(file.getFileName().toString(), Manifests.parse(Files.readString(file)));
            }
        }
        return objects;
    }

    @Test
    void theChartAndComposeNameTheVersionThatIsBuilt() throws IOException {
        String version = System.getProperty("batchfront.version");
        YAMLMapper yaml = new YAMLMapper();
        assertThat(yaml.readTree(Path.of(Helm.CHART, "Chart.yaml").toFile())
                        .path("appVersion")
                        .asText())
                .isEqualTo(version);
        assertThat(yaml.readTree(Path.of("compose.yaml").toFile()).findValuesAsText("image"))
                .contains("batchfront:" + version, "batchfront-worker-native:" + version);
        assertThat(List.of(Path.of("Dockerfile"), Path.of("Dockerfile.native")))
                .allSatisfy(file -> assertThat(file).content().contains("ARG VERSION=" + version + "\n"));
    }
}
