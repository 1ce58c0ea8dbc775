package io.batchfront.cli.command;

import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontUpdate;
import io.batchfront.cli.option.CommonOptions;
import io.batchfront.cli.option.Inputs;
import io.batchfront.cli.option.ModelArguments;
import io.batchfront.cli.option.SavedFront;
import io.batchfront.format.InputFile;
import io.batchfront.model.InputException;
import io.batchfront.policy.Policy;
import io.batchfront.settings.Optimizations;
import io.batchfront.simulation.Estimate;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "pick",
        header = "Shows a saved front again, and saves one of its policies.",
        description =
                "Give it the MODEL, the settings and the options that the front was found with. It does not search.",
        footer = {
            "  batchfront pick model.bpmn parameters.json --front front.json --all",
            "  batchfront pick model.bpmn parameters.json --front front.json \\",
            "      --settings settings.json --member 7 --save-settings chosen.json",
            "  batchfront pick model.bpmn parameters.json --front front.json \\",
            "      --within 8h --save-parameters batched.json"
        })
final class PickCommand extends Subcommand {
    /** How far two runs of one policy may lie apart: this many times their intervals, and this share. */
    private static final double INTERVALS = 3;

    private static final double SHARE = 0.05;

    @Option(
            names = "--front",
            required = true,
            paramLabel = "FILE.json",
            description = "A front update, from --out FILE.json, from --json or from the service.")
    @SuppressWarnings("NullAway.Init")
    private Path front;

    @Mixin
    private FrontOutput output = new FrontOutput();

    @Mixin
    private ModelArguments model = new ModelArguments();

    @Mixin
    private CommonOptions common = new CommonOptions();

    @Override
    void run() {
        FrontUpdate update = SavedFront.read(InputFile.read(front));
        Inputs inputs = Inputs.read(model, common, terminal());
        FrontOutput.Destination destination = output.claim(
                inputs, Stream.concat(inputs.paths().stream(), Stream.of(front)).toList());
        Scenario scenario = inputs.scenario();
        List<Policy> policies =
                update.front().stream().map(member -> policy(member, inputs)).toList();
        boolean fits = repeats(update, scenario, policies.get(0));
        destination.deliver(update, common.json(), terminal());
        if (!fits) {
            terminal()
                    .warn(
                            "This model and these settings do not repeat the figures in " + front
                                    + ", so what is saved from them may lack its costs or limits. Give the --settings and options that the front was found with.");
        }
    }

    private Policy policy(FrontMember member, Inputs inputs) {
        try {
            return Optimizations.baseline(inputs.model(), inputs.settings().withPolicy(member.policy()));
        } catch (InputException e) {
            throw new InputException(
                    front.toString(),
                    "expected a front of this model, but found " + e.errors().get(0));
        }
    }

    /** A front does not say what it was found with, but simulating its first member shows a forgotten settings file. */
    private static boolean repeats(FrontUpdate update, Scenario scenario, Policy first) {
        FrontMember saved = update.front().get(0);
        FrontUpdate.ObjectiveNames objectives = Objects.requireNonNull(update.objectives());
        Evaluation fresh = Simulator.compile(scenario)
                .evaluate(new Trial(first, 0, scenario.settings().replications(), Trial.Detail.KPIS));
        return agree(fresh.estimate(objectives.time()), new Estimate(saved.time(), saved.timeCi95()))
                && agree(fresh.estimate(objectives.cost()), new Estimate(saved.cost(), saved.costCi95()));
    }

    private static boolean agree(Estimate fresh, Estimate saved) {
        double intervals =
                Objects.requireNonNullElse(fresh.ci95(), 0.0) + Objects.requireNonNullElse(saved.ci95(), 0.0);
        return Math.abs(fresh.mean() - saved.mean()) <= INTERVALS * intervals + SHARE * saved.mean();
    }
}
