package io.batchfront.cli.command;

import io.batchfront.api.SimulationJson;
import io.batchfront.cli.option.CommonOptions;
import io.batchfront.cli.option.Inputs;
import io.batchfront.cli.option.ModelArguments;
import io.batchfront.cli.option.OutputFile;
import io.batchfront.cli.option.OutputFiles;
import io.batchfront.cli.terminal.ProgressDisplay;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.log.SimulatedLogWriter;
import io.batchfront.policy.Policy;
import io.batchfront.report.SimulationText;
import io.batchfront.search.Searches;
import io.batchfront.settings.Optimizations;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationReport;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        header = "Simulates one policy and prints its KPIs.",
        description = "The policy is the one in the settings, or else the batching that the model describes.",
        footer = {
            "  batchfront simulate model.bpmn parameters.json",
            "  batchfront simulate model.bpmn parameters.json --settings chosen.json --json",
            "  batchfront simulate model.bpmn parameters.json --cases 5000 --log log.csv"
        })
final class SimulateCommand extends Subcommand {
    @Mixin
    private ModelArguments model = new ModelArguments();

    @Mixin
    private CommonOptions common = new CommonOptions();

    @Option(names = "--log", paramLabel = "FILE.csv", description = "Write the first replication's event log.")
    private @Nullable Path log;

    @Option(names = "--all", description = "Print every team, however many.")
    private boolean all;

    @Option(
            names = "--as-confirmed",
            description =
                    "Run the replications on which a search confirms its front, which repeats the figures of a member or an alternative.")
    private boolean asConfirmed;

    @Override
    void run() {
        Inputs inputs = Inputs.read(model, common, terminal());
        OutputFile logFile = log == null ? null : new OutputFiles(inputs.paths()).claim("--log", log);
        Scenario scenario = inputs.scenario();
        Policy policy = inputs.baseline();
        Simulator simulator = Simulator.compile(scenario);
        Trial trial = asConfirmed
                ? Searches.asConfirmed(
                        Optimizations.forSimulation(inputs.model(), inputs.settings()), policy, Trial.Detail.KPIS)
                : new Trial(policy, 0, scenario.settings().replications(), Trial.Detail.KPIS);
        SimulationReport report;
        try (ProgressDisplay display = ProgressDisplay.ifSlow(terminal())) {
            report = report(simulator, trial, display);
            if (logFile != null) {
                writeLog(simulator, trial, scenario.settings().cases(), logFile, display);
            }
        }
        if (common.json()) {
            terminal().printJson(JsonDocuments.write(SimulationJson.write(report, policy, inputs.premises())));
        } else {
            terminal()
                    .print(SimulationText.render(
                            report,
                            policy,
                            scenario.withSettings(scenario.settings()
                                    .withSize(scenario.settings().cases(), trial.replications())),
                            inputs.premises(),
                            terminal().width(),
                            all));
        }
        terminal().warn(report.warnings());
        if (logFile != null) {
            terminal().note("Wrote " + logFile.name());
        }
    }

    private SimulationReport report(Simulator simulator, Trial trial, ProgressDisplay display) {
        int replications = trial.replications();
        ExecutorService threads = Executors.newFixedThreadPool(Math.min(common.threads(), replications));
        AtomicInteger done = new AtomicInteger();
        try {
            return simulator.report(
                    trial.policy(),
                    trial.firstReplication(),
                    replications,
                    replication -> threads.execute(() -> {
                        display.show("Simulating", done.get(), replications, "");
                        replication.run();
                        done.incrementAndGet();
                    }));
        } finally {
            threads.shutdownNow();
        }
    }

    private static void writeLog(
            Simulator simulator, Trial trial, int cases, OutputFile file, ProgressDisplay display) {
        AtomicInteger newest = new AtomicInteger();
        file.write(writer -> {
            try (SimulatedLogWriter rows =
                    new SimulatedLogWriter(writer, simulator.scenario().namedAttributes())) {
                simulator.log(trial.policy(), trial.firstReplication(), instance -> {
                    rows.accept(instance);
                    if (instance.caseId() > newest.get()) {
                        newest.set(instance.caseId());
                        display.show("Writing the log", instance.caseId(), cases, "");
                    }
                });
            }
        });
    }
}
