package io.batchfront.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.model.Assignment;
import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;

/** Small models and documents for the tests of this package. */
public final class Fixtures {

    private Fixtures() {}

    /** JSON with single quotes, or YAML. */
    public static JsonNode json(String text) {
        return JsonDocuments.read(InputFile.of("test", text));
    }

    public static Settings settings(String text) {
        return Settings.read(json(text));
    }

    public static List<InputError> errors(Runnable reading) {
        InputException refusal = Assertions.catchThrowableOfType(InputException.class, reading::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.errors();
    }

    /** Tasks t0, t1, ... with these labels, all done by one resource. It is never simulated, so it has no flows. */
    public static LoadedModel model(double costPerHour, String... labels) {
        List<Node> nodes = IntStream.range(0, labels.length)
                .mapToObj(i -> new Node("t" + i, labels[i], NodeKind.TASK))
                .toList();
        return LoadedModel.of(new SimulationModel(
                new ProcessGraph(nodes, List.of()),
                null,
                List.of(new Resource("r", "Clerk", "Office", costPerHour, null)),
                Map.of("t0", List.of(new Assignment("r", null))),
                Map.of(),
                Map.of(),
                null,
                List.of(),
                1));
    }
}
