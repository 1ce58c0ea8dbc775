package io.batchfront.cli.command;

import io.batchfront.cli.option.LogOptionsMixin;
import io.batchfront.cli.option.OutputFile;
import io.batchfront.cli.option.OutputFiles;
import io.batchfront.cli.terminal.DiscoveryReport;
import io.batchfront.discovery.DiscoveredModel;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.log.DiscoveredFiles;
import io.batchfront.format.log.LogModels;
import io.batchfront.format.log.LogOptions;
import io.batchfront.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "discover",
        header = "Discovers a simulation model from an event log.",
        description =
                "Writes model.bpmn and parameters.json, then simulates them and shows how well they match the log.",
        footer = {
            "  batchfront discover orders.csv --out orders",
            "  batchfront discover export.csv --out orders --case-column Order --date-order dayFirst",
            "  batchfront optimize orders/model.bpmn orders/parameters.json"
        })
final class DiscoverCommand extends Subcommand {
    @Parameters(paramLabel = "LOG", description = "An event log: CSV, XES, xlsx or Parquet, also zipped.")
    @SuppressWarnings("NullAway.Init")
    private Path log;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The folder for the two files (default: this one). Earlier ones that differ are kept as .bak files.")
    private Path folder = Path.of("");

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "Settings, of which the discovery part and simulation.allocation apply.")
    private @Nullable Path settingsFile;

    @Option(names = "--json", description = "Print one JSON document, and nothing else, on standard output.")
    private boolean json;

    @ArgGroup(validate = false, heading = "%nHow to read the log:%n", order = 100)
    private LogOptionsMixin logOptions = new LogOptionsMixin();

    @Override
    void run() throws IOException {
        Settings settings = settingsFile == null ? Settings.DEFAULT : Settings.read(InputFile.read(settingsFile));
        LogOptions options = logOptions.over(settings.discovery());
        InputFile input = InputFile.read(log);
        OutputFiles outputs = new OutputFiles(
                Stream.of(log, settingsFile).filter(Objects::nonNull).toList());
        OutputFile bpmn = outputs.claim("--out", folder.resolve("model.bpmn"));
        OutputFile parameters = outputs.claim("--out", folder.resolve("parameters.json"));
        DiscoveredFiles files = LogModels.discover(input, options);
        DiscoveredModel found = files.discovered();
        DiscoveryReport report = new DiscoveryReport(
                files,
                settings.allocationStated() ? found.fit(settings.simulation().allocation()) : found.fit());
        terminal().warn(report.warnings());
        replace(bpmn, files.bpmn());
        replace(parameters, files.parameters());
        if (json) {
            terminal()
                    .printJson(JsonDocuments.write(report.json()
                            .put("bpmn", bpmn.name().toString())
                            .put("parameters", parameters.name().toString())));
        } else {
            terminal()
                    .print(
                            report.text(terminal().width()) + "\n\nWrote " + bpmn.name() + " and " + parameters.name()
                                    + ".\nA log tells no costs: add hourly rates to the parameters, or costs per batch to the settings.");
        }
    }

    /** These files get edited, so one that differs may hold somebody's work. */
    private void replace(OutputFile file, String content) throws IOException {
        Path path = file.name();
        if (file.differsFrom(content)) {
            Path backup = Path.of(path + ".bak");
            for (int number = 2; Files.exists(backup); number++) {
                backup = Path.of(path + "." + number + ".bak");
            }
            Files.copy(path, backup);
            terminal().note("Kept the earlier " + path + " as " + backup + ".");
        }
        file.write(content);
    }
}
