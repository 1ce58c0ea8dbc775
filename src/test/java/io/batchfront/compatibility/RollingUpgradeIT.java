package io.batchfront.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.FrontUpdate.Status;
import io.batchfront.testing.Tools;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Eventually;
import io.batchfront.testing.service.Outcomes;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.ServiceProcess;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From the release's processes to today's and back, with a search under way. */
@Tag("slow")
class RollingUpgradeIT {
    @ParameterizedTest
    @ValueSource(strings = {"coordinator", "worker"})
    void aSearchSurvivesAnUpgradeThatBeginsWithThe(String first) {
        Path release = Tools.release();
        String second = first.equals("worker") ? "coordinator" : "worker";
        try (Cluster cluster = new Cluster().impatient()) {
            Map<String, ServiceProcess> old = Map.of(
                    first, cluster.serve(release, first, Map.of()), second, cluster.serve(release, second, Map.of()));
            old.values().forEach(ServiceProcess::awaitReady);
            ObjectNode request = released("upgraded", 3000);
            cluster.send(request);
            cluster.awaitUpdate("upgraded", update -> update.evaluated() > 1);

            assertThat(old.get(first).terminate()).isEqualTo(143);
            ServiceProcess replacement = cluster.serve(first).awaitReady();
            ServiceProcess coordinator = first.equals("coordinator") ? replacement : old.get("coordinator");
            Eventually.that(
                    "the two versions meeting",
                    () -> coordinator.metric("batchfront_chunks_resent_total{reason=\"other-version\"}") > 0);
            Outcomes.assertUnfinished(cluster, "upgraded");
            assertThat(old.get(second).terminate()).isEqualTo(143);
            cluster.serve(second);

            assertThat(Requests.content(cluster.awaitFinal("upgraded")))
                    .isEqualTo(Requests.content(Requests.undisturbed(request)));
            assertThat(cluster.updates("upgraded").stream()
                            .map(FrontUpdate::sequence)
                            .distinct()
                            .toList())
                    .isSorted();
        }
    }

    @Test
    void bothTodaysCodeAndTheReleaseRunOnANewerSchema() {
        Path release = Tools.release();
        try (Cluster cluster = new Cluster()) {
            cluster.serve("coordinator").awaitReady().terminate();
            cluster.execute("""
                    alter table optimization add column novelty text;
                    insert into flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, execution_time, success)
                    values (999, '999', 'novelty', 'SQL', 'V999__novelty.sql', 1, 'test', 1, true)""");

            ServiceProcess today = cluster.serve("all").awaitReady();
            cluster.send(released("today", 20));
            Outcomes.assertUndisturbed(cluster, released("today", 20));
            today.terminate();
            ServiceProcess rolledBack = cluster.serve(
                            release, "all", Map.of("QUARKUS_FLYWAY_IGNORE_MIGRATION_PATTERNS", "*:future"))
                    .awaitReady();
            cluster.send(released("rolled-back", 20));

            assertThat(cluster.awaitFinal("rolled-back").status()).isEqualTo(Status.COMPLETED);
            assertThat(rolledBack.status("/api/v1/optimizations/today")).isEqualTo(200);
        }
    }

    /** In words that the release knows. */
    private static ObjectNode released(String id, int budget) {
        ObjectNode request = (ObjectNode) PinnedRequest.HALF_WAY.json().deepCopy();
        request.withObject("/search").put("budget", budget);
        return request.put("id", id);
    }
}
