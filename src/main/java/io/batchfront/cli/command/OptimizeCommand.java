package io.batchfront.cli.command;

import io.batchfront.api.FrontUpdate;
import io.batchfront.cli.option.CommonOptions;
import io.batchfront.cli.option.Inputs;
import io.batchfront.cli.option.ModelArguments;
import io.batchfront.cli.terminal.Interruption;
import io.batchfront.cli.terminal.ProgressDisplay;
import io.batchfront.search.InProcessSearch;
import io.batchfront.search.Optimization;
import io.batchfront.search.Progress;
import io.batchfront.simulation.Simulator;
import java.util.concurrent.atomic.AtomicBoolean;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "optimize",
        aliases = "optimise",
        header = "Searches for the front in this process, on all cores.",
        description = "It needs no broker and no database. Ctrl-C stops the search and prints the front so far.",
        footer = {
            "  batchfront optimize model.bpmn parameters.json --settings settings.json",
            "  batchfront optimize log.csv --budget 2000 --report front.html",
            "  batchfront optimize log.csv --out front.csv --out front.json",
            "  batchfront optimize log.csv --within 8h --save-settings chosen.json"
        })
final class OptimizeCommand extends Subcommand {
    static final String REQUEST_ID = "local";

    @Mixin
    private ModelArguments model = new ModelArguments();

    @Mixin
    private CommonOptions common = new CommonOptions();

    @Mixin
    private FrontOutput output = new FrontOutput();

    @Override
    void run() {
        Inputs inputs = Inputs.read(model, common, terminal());
        FrontOutput.Destination destination = output.claim(inputs);
        Optimization optimization = inputs.optimization();
        Simulator simulator = Simulator.compile(optimization.scenario());
        AtomicBoolean stop = new AtomicBoolean();
        try (Interruption unused = Interruption.onSignal(() -> stop.set(true))) {
            Progress last = search(optimization, simulator, stop);
            FrontUpdate.Status status = last.phase() == Progress.Phase.FINISHED
                    ? FrontUpdate.Status.COMPLETED
                    : FrontUpdate.Status.CANCELLED;
            destination.deliver(
                    FrontUpdate.of(REQUEST_ID, 1, status, optimization, last, inputs.premises()),
                    common.json(),
                    terminal());
        }
    }

    private Progress search(Optimization optimization, Simulator simulator, AtomicBoolean stop) {
        int budget = optimization.search().budget();
        int threads = common.threads();
        try (ProgressDisplay display = new ProgressDisplay(terminal())) {
            display.show(FrontUpdate.Phase.SEARCHING, 0, budget, 0);
            return InProcessSearch.run(
                    optimization,
                    simulator,
                    threads,
                    System::nanoTime,
                    stop::get,
                    progress -> display.show(
                            FrontUpdate.Phase.valueOf(progress.phase().name()),
                            progress.evaluated(),
                            budget,
                            progress.front().size()));
        }
    }
}
