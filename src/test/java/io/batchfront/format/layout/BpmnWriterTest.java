package io.batchfront.format.layout;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.format.InputFile;
import io.batchfront.format.ModelReader;
import io.batchfront.format.TextDecoder;
import io.batchfront.format.layout.Layout.Box;
import io.batchfront.format.layout.Layout.Waypoint;
import io.batchfront.model.Flow;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import io.batchfront.testing.Processes;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BpmnWriterTest {
    private static ProcessGraph randomGraph(Random random) {
        int size = 1 + random.nextInt(25);
        NodeKind[] kinds = NodeKind.values();
        List<Node> nodes = IntStream.range(0, size)
                .mapToObj(id -> new Node(
                        "n" + id,
                        random.nextBoolean() ? "" : "label",
                        random.nextInt(3) == 0 ? NodeKind.CATCH_EVENT : kinds[random.nextInt(kinds.length)]))
                .toList();
        return new ProcessGraph(
                nodes,
                IntStream.range(0, random.nextInt(2 * size + 1))
                        .mapToObj(id -> new Flow("f" + id, "n" + random.nextInt(size), "n" + random.nextInt(size)))
                        .toList());
    }

    @Test
    void inAnyGraphShapesKeepApartAndFlowsGoAroundThem() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            assertTidy(randomGraph(random));
        }
    }

    @Test
    void aSequenceIsOneStraightLineHoweverLong() {
        Processes process = Processes.process();
        String[] ids = IntStream.range(0, 5000)
                .mapToObj(id -> id == 0 ? "start" : id == 4999 ? "end" : "t" + id)
                .toArray(String[]::new);
        Stream.of(ids).filter(id -> id.startsWith("t")).forEach(id -> process.node(id, NodeKind.TASK));
        assertThat(Layout.of(process.path(ids).build().graph()).edges().values())
                .allMatch(line -> line.size() == 2
                        && line.get(0).y() == line.get(1).y()
                        && line.get(0).x() < line.get(1).x());
    }

    @Test
    void whatIsWrittenReadsBackTheSame() {
        InputFile parameters = InputFile.read(Path.of("examples/laboratory/parameters.json"));
        String original = TextDecoder.decode(InputFile.read(Path.of("examples/laboratory/model.bpmn"))
                        .content())
                .replace("Draw blood", "R&amp;D &lt;&quot;100%s&quot;&gt;");
        ProcessGraph graph = ModelReader.read(InputFile.of("original", original), parameters)
                .model()
                .graph();
        String written = BpmnWriter.write(graph);
        assertThat(ModelReader.read(InputFile.of("written", written), parameters)
                        .model()
                        .graph())
                .isEqualTo(graph);
        assertThat(BpmnWriter.hasLayout(written)).isTrue();
        assertThat(BpmnWriter.withLayout(original, graph)).isEqualTo(original);
        assertThat(BpmnWriter.withLayout("<definitions/>", graph)).isEqualTo(written);
    }

    private static void assertTidy(ProcessGraph graph) {
        Layout layout = Layout.of(graph);
        List<Box> boxes = List.copyOf(layout.shapes().values());
        assertThat(boxes)
                .allMatch(
                        box -> boxes.stream().filter(other -> meet(box, other)).count() == 1, graph.toString());
        for (Flow flow : graph.flows()) {
            List<Waypoint> line = layout.edges().get(flow.id());
            boolean tidy = isOnBorder(line.get(0), layout.shapes().get(flow.source()))
                    && isOnBorder(line.get(line.size() - 1), layout.shapes().get(flow.target()));
            for (int next = 1; next < line.size(); next++) {
                Waypoint a = line.get(next - 1);
                Waypoint b = line.get(next);
                Box segment = new Box(
                        Math.min(a.x(), b.x()),
                        Math.min(a.y(), b.y()),
                        Math.abs(a.x() - b.x()),
                        Math.abs(a.y() - b.y()));
                tidy &= (segment.width() == 0) != (segment.height() == 0)
                        && boxes.stream().noneMatch(box -> meet(box, segment));
            }
            assertThat(tidy).as("%s along %s in %s", flow, line, graph).isTrue();
        }
    }

    private static boolean meet(Box a, Box b) {
        return a.x() < b.x() + b.width()
                && b.x() < a.x() + a.width()
                && a.y() < b.y() + b.height()
                && b.y() < a.y() + a.height();
    }

    private static boolean isOnBorder(Waypoint point, Box box) {
        return meet(box, new Box(point.x() - 1, point.y() - 1, 2, 2))
                && !meet(box, new Box(point.x(), point.y(), 0, 0));
    }
}
