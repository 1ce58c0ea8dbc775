package io.batchfront.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.Json;
import io.batchfront.settings.Settings;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What can be told without a browser; {@code ReportIT} opens the page. */
class HtmlReportTest {

    private static final String HOSTILE = "</ScRiPt><!--<script>%s";
    private static final String PAGE = HtmlReport.render(
            FrontUpdate.waiting(HOSTILE, 1, 10),
            new HtmlReport.Opening(HOSTILE, null),
            Settings.DEFAULT,
            InputFile.read(Path.of("examples/laboratory/model.bpmn")),
            InputFile.read(Path.of("examples/laboratory/parameters.json")));

    @Test
    void nothingInAScriptCanEndItOrKeepItOpen() {
        assertThat(Pattern.compile("(?i)</?script|<!--").matcher(PAGE).results().map(tag -> tag.group()))
                .isEqualTo(Collections.nCopies(4, List.of("<script", "</script")).stream()
                        .flatMap(List::stream)
                        .toList());
        assertThat(data().at("/update/requestId").asText()).isEqualTo(HOSTILE);
    }

    @Test
    void itCarriesTheLicencesOfItsLibraries() {
        assertThat(data().get("licences").asText())
                .contains("Apache ECharts", "Apache License", "Camunda Services GmbH");
    }

    private static JsonNode data() {
        return Json.read(PAGE.split("id=\"report-data\">", 2)[1].split("</script>", 2)[0], JsonNode.class);
    }
}
