package io.batchfront.cli;

import io.batchfront.contract.FrontMember;
import io.batchfront.contract.Optimizations;
import io.batchfront.contract.Settings;
import io.batchfront.format.JsonDocuments;
import io.batchfront.format.PolicyExport;

/** A member of a front, as the files with which to put it to use. */
record ChosenPolicy(FrontMember member, Inputs inputs, Terminal terminal) {
    String asSettings() {
        return JsonDocuments.write(settings().toJson());
    }

    String asParameters() {
        PolicyExport.Result exported = Optimizations.export(inputs.parameters(), inputs.model(), settings());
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
