package io.batchfront.format;

import static io.batchfront.format.ModelFiles.CHOICE;
import static io.batchfront.format.ModelFiles.ONE_TASK;
import static io.batchfront.format.ModelFiles.definitions;
import static io.batchfront.format.ModelFiles.diagram;
import static io.batchfront.format.ModelFiles.errors;
import static io.batchfront.format.ModelFiles.flows;
import static io.batchfront.format.ModelFiles.parameters;
import static io.batchfront.format.ModelFiles.read;
import static io.batchfront.format.ModelFiles.report;
import static io.batchfront.format.ModelFiles.trace;
import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.format.prosimos.write.Placeholders;
import io.batchfront.model.Activity;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.Warning;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.SimulationReport;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BpmnReadingTest {
    private static final String SUB_PROCESS =
            "<process id='p'><startEvent id='s'/><subProcess id='sub'><startEvent id='in'/><task id='a'/><endEvent id='out'/>"
                    + flows("in>a>out") + "</subProcess><task id='z'/>" + flows("s>sub>z") + "</process>";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "task",
                "userTask",
                "serviceTask",
                "sendTask",
                "receiveTask",
                "manualTask",
                "scriptTask",
                "businessRuleTask",
                "callActivity",
                "subProcess",
                "transaction"
            })
    void everyKindOfTaskIsAnActivity(String kind) {
        assertThat(trace(read(ONE_TASK.replace("<task", "<" + kind), parameters("a", ""))))
                .containsExactly("a@0");
    }

    @Test
    void aPrefixChangesNothing() {
        String prefixed = CHOICE.replaceAll("<(/?)", "<$1bpmn:").replace("xmlns=", "xmlns:bpmn=");
        assertThat(read(prefixed, parameters("a b", ""))).isEqualTo(read(CHOICE, parameters("a b", "")));
    }

    @Test
    void flowsAreKnownByTheirEndsWhateverTheNodesList() {
        String misleading =
                ONE_TASK.replace("name='A'/>", "name='A' camunda:id='other'><incoming>gone</incoming></task>");
        assertThat(read(misleading, parameters("a", ""))).isEqualTo(read(ONE_TASK, parameters("a", "")));
    }

    @Test
    void aChoiceMayLeadToTwoEndEvents() {
        SimulationReport report = report(read(CHOICE, parameters("a b", "")), 400);
        assertThat(report.kpis().get(Kpi.INSTANCES_PER_CASE).mean()).isEqualTo(1);
        assertThat(report.activities())
                .allSatisfy(activity -> assertThat(activity.perCase()).isBetween(0.4, 0.6));
        assertThat(Warning.texts(report.warnings())).isEmpty();
    }

    @Test
    void anExclusiveSplitIntoAParallelJoinIsAWarningThatNamesTheJoin() {
        String bpmn = diagram(
                "<startEvent id='s'/><exclusiveGateway id='x'/><task id='a'/><task id='b'/><parallelGateway id='j' name='Both done'/><endEvent id='e'/>"
                        + flows("s>x>a>j>e x>b>j"));
        assertThat(Warning.texts(report(read(bpmn, parameters("a b", "")), 20).warnings()))
                .anyMatch(warning -> warning.contains("'Both done' (j)"));
    }

    @Test
    void tasksWithOneLabelStayTwoActivities() {
        String bpmn = CHOICE.replace("name='A'", "name='Check  form'").replace("name='B'", "name='Check&#10;form '");
        assertThat(read(bpmn, parameters("a b", "")).model().activities())
                .extracting(Activity::name)
                .containsExactly("Check form (a)", "Check form (b)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"in>a>out in>b>c>out", "in>a>out in>b>c>other", "in>a in>b>c"})
    void aSubProcessEndsOnceWhenAllItsTokensHave(String paths) {
        String bpmn = diagram(
                "<startEvent id='s'/><subProcess id='sub'><startEvent id='in'/><task id='a'/><task id='b'/><task id='c'/><endEvent id='out'/><endEvent id='other'/>"
                        + flows(paths) + "</subProcess><task id='y'/><task id='z'/>" + flows("s>sub>y sub>z"));
        assertThat(trace(read(bpmn, parameters("a b c y z", "")))).containsExactly("a@0", "b@0", "c@5", "y@10", "z@10");
    }

    @Test
    void subProcessesNestAndNeedNoStartEvent() {
        String bpmn = diagram(
                "<subProcess id='outer'><subProcess id='inner'><task id='a'/><task id='b'/></subProcess><task id='c'/>"
                        + flows("inner>c") + "</subProcess><task id='z'/>" + flows("outer>z"));
        assertThat(trace(read(bpmn, parameters("a b c z", "")))).containsExactly("a@0", "b@0", "c@5", "z@10");
    }

    @Test
    void theFlowsOfASubProcessMayBeListedOutsideIt() {
        String bpmn = diagram(
                "<subProcess id='sub'><task id='a'/><task id='b'/></subProcess><task id='z'/>" + flows("a>b sub>z"));
        assertThat(trace(read(bpmn, parameters("a b z", "")))).containsExactly("a@0", "b@5", "z@10");
    }

    @Test
    void aSubProcessInALoopRunsOncePerRound() {
        String bpmn = diagram(
                "<startEvent id='s'/><subProcess id='sub'><task id='a'/><task id='b'/></subProcess><task id='z'/><exclusiveGateway id='x'/><endEvent id='e'/>"
                        + flows("s>sub>z>x>e x>sub"));
        List<SimulationReport.ActivityFigures> figures =
                report(read(bpmn, parameters("a b z", "")), 300).activities();
        assertThat(figures.get(0).perCase())
                .isBetween(1.7, 2.3)
                .isEqualTo(figures.get(1).perCase())
                .isEqualTo(figures.get(2).perCase());
    }

    @Test
    void parametersDecideWhetherASubProcessIsOneActivity() {
        assertThat(trace(read(definitions(SUB_PROCESS), parameters("sub z", ""))))
                .containsExactly("sub@0", "z@5");
        assertThat(trace(read(definitions(SUB_PROCESS), parameters("a z", "")))).containsExactly("a@0", "z@5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"isExpanded='true'/|a", "isExpanded='false'/|sub", "/|sub", "/><BPMNShape bpmnElement='a'/|a"})
    void withoutParametersItsDrawingDecides(String shape, String activity) {
        String bpmn = definitions(SUB_PROCESS + "<BPMNDiagram><BPMNPlane><BPMNShape bpmnElement='sub' " + shape
                + "></BPMNPlane></BPMNDiagram>");
        assertThat(trace(read(
                                bpmn,
                                Placeholders.of(InputFile.of("m.bpmn", bpmn)).parameters()))
                        .get(0))
                .startsWith(activity + "@");
    }

    @Test
    void linksConnectByName() {
        String bpmn = diagram("<startEvent id='s'/><task id='a'/><task id='b'/><task id='c'/>"
                + "<intermediateThrowEvent id='t'><linkEventDefinition name='page 2'/></intermediateThrowEvent>"
                + "<intermediateCatchEvent id='wrong'><linkEventDefinition name='page 3'/></intermediateCatchEvent>"
                + "<intermediateCatchEvent id='right' name='page 2'><linkEventDefinition/></intermediateCatchEvent>"
                + flows("s>a>t right>b wrong>c"));
        assertThat(trace(read(bpmn, parameters("a b c", "")))).containsExactly("a@0", "b@5");
    }

    @Test
    void anEventDefinitionMayBeShared() {
        String bpmn =
                definitions("<terminateEventDefinition id='stop'/><process id='p'><startEvent id='s'/><task id='a'/>"
                        + "<endEvent id='e'><eventDefinitionRef>tns:stop</eventDefinitionRef></endEvent>"
                        + flows("s>a>e") + "</process>");
        assertThat(read(bpmn, parameters("a", "")).model().graph().nodes())
                .contains(new Node("e", "", NodeKind.TERMINATE_END));
    }

    @Test
    void theProcessWhoseTasksHaveParametersIsSimulated() {
        String bpmn = definitions(
                "<process id='big'><task id='a'/><task id='b'/></process><process id='small' name='Shop'><task id='c'/></process><process id='empty'/>");
        LoadedModel loaded = read(bpmn, parameters("c", ""));
        assertThat(trace(loaded)).containsExactly("c@0");
        assertThat(Warning.texts(loaded.warnings()))
                .containsExactly("Of the diagram's 2 processes, 'Shop' (small) is simulated. Ignored: 'big'.");
    }

    @Test
    void whatHasNoEffectGetsAWarning() {
        LoadedModel loaded = read(
                diagram(
                        "<startEvent id='s'/><task id='a' name='A'><multiInstanceLoopCharacteristics/></task><task id='rescue'/>"
                                + "<boundaryEvent id='late' name='Too late' attachedToRef='a'/><subProcess id='alarm' triggeredByEvent='true'><task id='ring'/></subProcess>"
                                + "<laneSet/><textAnnotation id='note'/><dataObject id='data'/>"
                                + flows("s>a late>rescue")),
                parameters("a gone", ""));
        assertThat(loaded.model().activities()).extracting(Activity::id).containsExactly("a");
        assertThat(Warning.texts(loaded.warnings()))
                .containsExactly(
                        "The boundary event 'Too late' (late) never fires.",
                        "The event sub-process 'alarm' never starts.",
                        "Loop markers have no effect, so these activities run once per token: 'A' (a).",
                        "No path from a start event leads to these tasks, so they never run: 'rescue'.",
                        "The parameters for these ids are ignored, since the process has no such element: 'gone'.");
    }

    @Test
    void faultsInTheDiagramNameTheirLine() {
        assertThat(errors(
                        diagram("<startEvent id='s'/><task id='a'/>\n<endEvent id='a'/>\n<task name='B'/>"
                                + flows("s>a") + "\n<sequenceFlow id='f' sourceRef='a'/>"),
                        parameters("a", "")))
                .containsExactly(
                        "m.bpmn, line 3, endEvent 'a': expected an id of its own, but found that of the task in line 2",
                        "m.bpmn, line 4, task: expected an id, but found none",
                        "m.bpmn, line 6, sequenceFlow 'f': expected a task, gateway or event as targetRef, but found none");
    }

    @Test
    void otherFilesAreNotTakenForDiagrams() {
        assertThat(errors("<html/>", parameters("a", "")))
                .containsExactly(
                        "m.bpmn, line 1, html: expected the 'definitions' of BPMN 2.0, but found another kind of XML");
        assertThat(errors(" ", parameters("a", "")))
                .containsExactly("m.bpmn: expected a BPMN diagram, but found an empty file");
        assertThat(errors(diagram("<startEvent id='s'/>"), parameters("a", "")))
                .singleElement()
                .asString()
                .contains("expected a task that a case can reach");
        assertThat(errors(ONE_TASK, null)).singleElement().asString().contains("'batchfront init'");
    }
}
