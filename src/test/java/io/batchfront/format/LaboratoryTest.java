package io.batchfront.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.model.Flow;
import io.batchfront.model.Node;
import io.batchfront.model.ProcessGraph;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.SimulationReport;
import io.batchfront.simulation.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The example must stay believable: a stable process in which time can be traded for money. */
class LaboratoryTest {
    private static final Path FOLDER = Path.of("examples/laboratory");
    private static final LoadedModel LABORATORY = ModelReader.read(
            InputFile.read(FOLDER.resolve("model.bpmn")), InputFile.read(FOLDER.resolve("parameters.json")));
    private static final Settings SETTINGS = Settings.read(InputFile.read(FOLDER.resolve("settings.json")));

    @Test
    void todaysBatchingIsCheaperAndSlowerThanNoneAndNeitherOverloadsAnyone() {
        Simulator simulator = Simulator.compile(Optimizations.scenario(LABORATORY, SETTINGS));
        SimulationReport today = simulator.report(Optimizations.baseline(LABORATORY, SETTINGS), Runnable::run);
        SimulationReport unbatched = simulator.report(LABORATORY.baseline(), Runnable::run);

        assertThat(today.kpis().get(Kpi.COST).mean())
                .isLessThan(0.6 * unbatched.kpis().get(Kpi.COST).mean());
        assertThat(today.kpis().get(Kpi.CASE_CYCLE_TIME).mean())
                .isGreaterThan(1.5 * unbatched.kpis().get(Kpi.CASE_CYCLE_TIME).mean());
        assertThat(unbatched.teams()).allMatch(pool -> pool.utilisation() < 0.8);
        assertThat(List.of(LABORATORY.warnings(), today.warnings(), unbatched.warnings()))
                .allMatch(List::isEmpty);
    }

    @Test
    void everyNodeAndFlowIsDrawn() throws IOException {
        ProcessGraph graph = LABORATORY.model().graph();
        assertThat(Files.readString(FOLDER.resolve("model.bpmn")))
                .contains(Stream.concat(
                                graph.nodes().stream().map(Node::id),
                                graph.flows().stream().map(Flow::id))
                        .map("bpmnElement=\"%s\""::formatted)
                        .toList());
    }
}
