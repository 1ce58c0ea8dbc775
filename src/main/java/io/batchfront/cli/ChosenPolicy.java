package io.batchfront.cli;

import io.batchfront.contract.FrontMember;
import io.batchfront.contract.Optimizations;
import io.batchfront.contract.Settings;
import io.batchfront.format.InputFile;
import io.batchfront.format.JsonDocuments;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ParametersWriter;
import io.batchfront.format.PolicyExport;

/** A member of a front, as the files with which to put it to use. */
record ChosenPolicy(FrontMember member, Inputs inputs, Terminal terminal) {
    String asSettings() {
        return JsonDocuments.write(settings().toJson());
    }

    String asParameters() {
        LoadedModel loaded = inputs.model();
        Settings settings = settings();
        InputFile given = inputs.parameters();
        InputFile parameters =
                given == null ? InputFile.of("parameters.json", ParametersWriter.write(loaded.model())) : given;
        PolicyExport.Result exported = PolicyExport.export(
                parameters,
                loaded.model(),
                Optimizations.baseline(loaded, settings),
                Optimizations.scenario(loaded, settings).batching());
        terminal.warn(exported.warnings());
        return exported.parameters();
    }

    private Settings settings() {
        if (member.policy().isNull()) {
            throw new CommandFailure(
                    "policy " + member.id() + " was too large for a front update; 'optimize' a smaller model");
        }
        return inputs.settings().withPolicy(member.policy());
    }
}
