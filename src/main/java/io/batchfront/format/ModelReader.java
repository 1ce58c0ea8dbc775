package io.batchfront.format;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.bpmn.BpmnDocument;
import io.batchfront.format.bpmn.XmlElement;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.prosimos.OlderDistributions;
import io.batchfront.format.prosimos.ParametersReader;
import io.batchfront.format.prosimos.QbpReader;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.ProcessGraph;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a BPMN diagram and its parameters, which are in a second file or inside the first. */
public final class ModelReader {
    private ModelReader() {}

    public static LoadedModel read(InputFile first, @Nullable InputFile second) {
        return read(first, second, ConfiguredLimits.get());
    }

    /**
     * Takes the two files in either order.
     *
     * @throws InputException with all the errors of both files
     */
    public static LoadedModel read(InputFile first, @Nullable InputFile second, Limits limits) {
        if (second == null) {
            return withParametersInside(first, limits);
        }
        boolean swapped = first.kind() != FileKind.BPMN
                && (second.kind() == FileKind.BPMN
                        || (first.kind() == FileKind.JSON && second.kind() != FileKind.JSON));
        return swapped ? withParametersFile(second, first, limits) : withParametersFile(first, second, limits);
    }

    private static LoadedModel withParametersFile(InputFile bpmn, InputFile parameters, Limits limits) {
        Findings findings = new Findings();
        Optional<BpmnDocument> diagram = findings.attempt(() -> BpmnDocument.read(bpmn, limits));
        Optional<JsonNode> tree = findings.attempt(() -> JsonDocuments.read(parameters, limits));
        if (diagram.isEmpty()) {
            throw findings.failure();
        }
        tree.ifPresent(given -> OlderDistributions.rewrite(given, findings.in(parameters.name())));
        ProcessGraph graph =
                diagram.get().graph(tree.map(ParametersReader::taskIds).orElse(Set.of()), findings.in(bpmn.name()));
        return ParametersReader.read(
                tree.orElseThrow(findings::failure), graph, limits, findings.in(parameters.name()));
    }

    private static LoadedModel withParametersInside(InputFile bpmn, Limits limits) {
        BpmnDocument diagram = BpmnDocument.read(bpmn, limits);
        XmlElement parameters = diagram.simulationInfo()
                .orElseThrow(() -> new InputException(
                        bpmn.name(),
                        "expected simulation parameters, in a second file or inside this one, but found only a diagram;"
                                + " 'batchfront init' writes a parameters file to edit"));
        Findings findings = new Findings().in(bpmn.name());
        return QbpReader.read(parameters, diagram.graph(QbpReader.elementIds(parameters), findings), limits, findings);
    }
}
