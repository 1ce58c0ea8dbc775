package io.batchfront.cli.command;

import io.batchfront.api.FrontMember;
import io.batchfront.cli.option.Inputs;
import io.batchfront.cli.terminal.CommandFailure;
import io.batchfront.cli.terminal.Terminal;
import io.batchfront.format.bpmn.PlainDiagram;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.layout.BpmnWriter;
import io.batchfront.format.prosimos.write.PolicyExport;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;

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

    String asPlainDiagram() {
        PlainDiagram plain = PlainDiagram.of(inputs.model().model().graph());
        terminal.warn(plain.warnings());
        terminal.note(
                "Prosimos reads only plain tasks and one end event, so give it the diagram that is written beside the parameters.");
        return BpmnWriter.write(plain.graph());
    }

    private Settings settings() {
        if (member.policy().isNull()) {
            throw new CommandFailure(
                    "policy " + member.id() + " was too large for a front update; 'optimize' a smaller model");
        }
        return inputs.settings().withPolicy(member.policy());
    }
}
