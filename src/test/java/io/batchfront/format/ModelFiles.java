package io.batchfront.format;

import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.model.InputException;
import io.batchfront.policy.BatchOptions;
import io.batchfront.simulation.ActivityInstance;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationReport;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.testing.Corpus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Small model files, written in a line or two, and short runs of them. */
final class ModelFiles {
    /** A diagram and a parameters file that use every feature, and a diagram with its parameters inside. */
    static final String EVERYTHING_BPMN = resource("everything.bpmn");

    static final String EVERYTHING_JSON = resource("everything.json");
    static final String INSIDE_BPMN = resource("inside.bpmn");

    static final String ONE_TASK =
            diagram("<startEvent id='s'/><task id='a' name='A'/><endEvent id='e'/>" + flows("s>a>e"));
    static final String CHOICE = diagram(
            "<startEvent id='s'/><exclusiveGateway id='x' name='Which?'/><task id='a' name='A'/><task id='b' name='B'/>"
                    + "<endEvent id='e'/><endEvent id='f'/>" + flows("s>x>a>e x>b>f"));

    private ModelFiles() {}

    static String diagram(String process) {
        return definitions("<process id='p'>" + process + "</process>");
    }

    static String definitions(String content) {
        return "<definitions xmlns='http://www.omg.org/spec/BPMN/20100524/MODEL'>\n" + content + "\n</definitions>";
    }

    /** Paths such as {@code "s>a>e s>b"}. The flow from s to a has the id {@code s_a}. */
    static String flows(String paths) {
        StringBuilder xml = new StringBuilder();
        for (String path : paths.split(" ", -1)) {
            String[] ids = path.split(">", -1);
            for (int i = 1; i < ids.length; i++) {
                xml.append("\n<sequenceFlow id='%1$s_%2$s' sourceRef='%1$s' targetRef='%2$s'/>"
                        .formatted(ids[i - 1], ids[i]));
            }
        }
        return xml.toString();
    }

    /** A case an hour, and ten workers who are always there and take five minutes a task; then the given sections. */
    static String parameters(String tasks, String sections) {
        ObjectNode tree = (ObjectNode) json("""
                {arrival_time_distribution: {%s},
                 resource_calendars: [{id: 'always', time_periods: [{from: 'MONDAY', to: 'SUNDAY', beginTime: '00:00', endTime: '24:00'}]}],
                 resource_profiles: [{id: 'team', resource_list: [{id: 'worker', amount: 10, calendar: 'always'}]}],
                 task_resource_distribution: [%s]}""".formatted(
                        distribution("fix", 3600),
                        Arrays.stream(tasks.split(" "))
                                .map(task -> "{task_id: '%s', resources: [{resource_id: 'worker', %s}]}"
                                        .formatted(task, distribution("fix", 300)))
                                .collect(Collectors.joining(","))));
        return JsonDocuments.write(tree.setAll((ObjectNode) json("{" + sections + "}")));
    }

    static String distribution(String name, Object... values) {
        return Arrays.stream(values)
                .map(value -> "{value: " + value + "}")
                .collect(Collectors.joining(",", "distribution_name: '" + name + "', distribution_params: [", "]"));
    }

    static JsonNode json(String text) {
        return JsonDocuments.read(InputFile.of("test.json", text));
    }

    static LoadedModel read(String bpmn, String parameters) {
        return ModelReader.read(
                InputFile.of("m.bpmn", bpmn), parameters == null ? null : InputFile.of("p.json", parameters));
    }

    static LoadedModel readCorpus(String folder) {
        return ModelReader.read(
                InputFile.read(Corpus.path(folder + "/model.bpmn")),
                InputFile.read(Corpus.path(folder + "/parameters.json")));
    }

    static List<String> errors(Runnable reading) {
        return assertThrows(InputException.class, reading::run)
                .getMessage()
                .lines()
                .toList();
    }

    static List<String> errors(String bpmn, String parameters) {
        return errors(() -> read(bpmn, parameters));
    }

    static Simulator simulator(LoadedModel loaded, BatchOptions base, int cases) {
        return Simulator.compile(
                new Scenario(loaded.model(), loaded.batching(base), SimulationSettings.DEFAULT.withSize(cases, 1)));
    }

    static SimulationReport report(LoadedModel loaded, int cases) {
        return simulator(loaded, BatchOptions.DEFAULT, cases).report(loaded.baseline(), Runnable::run);
    }

    static List<ActivityInstance> log(LoadedModel loaded, BatchOptions base, int cases) {
        List<ActivityInstance> log = new ArrayList<>();
        simulator(loaded, base, cases).log(loaded.baseline(), 0, log::add);
        return log;
    }

    /** One case's activities, each with the minute at which it starts. */
    static List<String> trace(LoadedModel loaded) {
        return log(loaded, BatchOptions.DEFAULT, 1).stream()
                .map(instance -> instance.activity().id() + "@"
                        + Duration.between(SimulationSettings.DEFAULT.start(), instance.started())
                                .toMinutes())
                .toList();
    }

    private static String resource(String name) {
        try (InputStream in = ModelFiles.class.getResourceAsStream("/format/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
