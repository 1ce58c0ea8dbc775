package io.batchfront.cli;

import io.batchfront.contract.FrontMember;
import io.batchfront.contract.FrontUpdate;
import io.batchfront.contract.Optimizations;
import io.batchfront.format.InputFile;
import io.batchfront.model.InputException;
import io.batchfront.policy.Policy;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "pick",
        header = "Shows a saved front again, and saves one of its policies.",
        description = "Give it the MODEL and the settings that the front was found with. It simulates nothing.",
        footer = {
            "  batchfront pick model.bpmn parameters.json --front front.json --all",
            "  batchfront pick model.bpmn parameters.json --front front.json \\",
            "      --settings settings.json --member 7 --save-settings chosen.json",
            "  batchfront pick model.bpmn parameters.json --front front.json \\",
            "      --within 8h --save-parameters batched.json"
        })
final class PickCommand extends Subcommand {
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
        for (FrontMember member : update.front()) {
            try {
                Policy unused =
                        Optimizations.baseline(inputs.model(), inputs.settings().withPolicy(member.policy()));
            } catch (InputException e) {
                throw new InputException(
                        front.toString(),
                        "expected a front of this model, but found "
                                + e.errors().get(0));
            }
        }
        destination.deliver(update, common.json(), terminal());
    }
}
