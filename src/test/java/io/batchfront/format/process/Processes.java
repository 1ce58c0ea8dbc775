package io.batchfront.format.process;

import static org.junit.jupiter.api.Assertions.assertThrows;

import io.batchfront.api.PreparedModel;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.log.LogOptions;
import io.batchfront.model.InputException;
import io.batchfront.model.Warning;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.SimulationReport;
import io.batchfront.simulation.Simulator;
import java.util.List;

/** Process files written in a few lines, and runs of them. */
public final class Processes {
    private Processes() {}

    static PreparedModel read(String yaml) {
        return PreparedModel.read(InputFile.of("p.yaml", yaml), null, LogOptions.DEFAULT);
    }

    static List<String> errors(String yaml) {
        return assertThrows(InputException.class, () -> read(yaml))
                .getMessage()
                .lines()
                .toList();
    }

    static Settings settings(PreparedModel model, String stated) {
        return model.settingsUnder(JsonDocuments.read(InputFile.of("s.yaml", stated)));
    }

    static List<String> warnings(String yaml, String stated) {
        PreparedModel model = read(yaml);
        return Warning.texts(model.warnings(settings(model, stated)));
    }

    static SimulationReport simulate(String yaml, int cases) {
        PreparedModel model = read(yaml);
        Settings settings = settings(model, "simulation: {cases: %d, replications: 5}".formatted(cases));
        return Simulator.compile(Optimizations.scenario(model.loaded(), settings))
                .report(Optimizations.baseline(model.loaded(), settings), Runnable::run);
    }

    static SimulationReport.ActivityFigures activity(SimulationReport report, String name) {
        return report.activities().stream()
                .filter(figures -> figures.activity().name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
