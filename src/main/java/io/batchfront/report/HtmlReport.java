package io.batchfront.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.ModelSource;
import io.batchfront.format.InputFile;
import io.batchfront.format.ModelReader;
import io.batchfront.format.json.Json;
import io.batchfront.format.layout.BpmnWriter;
import io.batchfront.model.ProcessGraph;
import io.batchfront.settings.Settings;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A front as one HTML file that needs nothing else: the dashboard's own modules, styles and libraries, and the results
 * and inputs as data. Nothing that a user wrote becomes markup; the page builds itself from the data.
 */
public final class HtmlReport {

    private static final String ECHARTS = "webjars/echarts/5.3.1/";
    private static final String BPMN_JS = "webjars/bpmn-js/8.0.0/";
    private static final List<String> LICENCES =
            List.of(ECHARTS + "NOTICE", ECHARTS + "LICENSE", ECHARTS + "licenses/LICENSE-d3", BPMN_JS + "LICENSE");

    private static final List<String> STYLES = List.of("base", "result", "answer");

    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src %s; style-src %s; \
            style-src-attr 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Batchfront report</title>
            <link rel="icon" href="data:image/svg+xml;base64,%s">
            <style>%s</style>
            </head>
            <body>
            <noscript>This report needs JavaScript. Save it, and open it in a web browser.</noscript>
            <script type="application/json" id="report-data">%s</script>
            <script>%s</script>
            <script>%s</script>
            <script type="module">%s</script>
            </body>
            </html>
            """;

    /**
     * What the report is called, and what it shows first.
     *
     * @param name the run's; null to take the process's
     * @param member the id of a policy; null for the suggested one
     */
    public record Opening(@Nullable String name, @Nullable String member) {}

    private HtmlReport() {}

    /**
     * The page, to be written as UTF-8.
     *
     * @param settings as they were in force
     * @param bpmn the model's diagram; for an event log, the discovered one
     */
    public static String render(
            FrontUpdate update, Opening opening, Settings settings, InputFile bpmn, @Nullable InputFile parameters) {
        String style = STYLES.stream()
                .map(name -> WebAssets.text("app/styles/" + name + ".css"))
                .collect(Collectors.joining());
        String charts = WebAssets.text(ECHARTS + "dist/echarts.common.min.js");
        String viewer = WebAssets.text(BPMN_JS + "dist/bpmn-navigated-viewer.production.min.js");
        String modules = ModuleBundle.of("app/report.js", WebAssets::text);
        return PAGE.formatted(
                String.join(" ", hashSource(charts), hashSource(viewer), hashSource(modules)),
                hashSource(style),
                base64(WebAssets.text("app/logo.svg").getBytes(StandardCharsets.UTF_8)),
                style,
                scriptSafe(data(update, opening, settings, ModelSource.InlineModel.of(bpmn, parameters))),
                charts,
                viewer,
                modules);
    }

    private static ObjectNode data(
            FrontUpdate update, Opening opening, Settings settings, ModelSource.InlineModel model) {
        ObjectNode data = Json.object().put("name", opening.name()).put("member", opening.member());
        data.set("update", Json.tree(update));
        data.set("settings", settings.toJson());
        ProcessGraph graph = ModelReader.read(model.bpmnFile(), model.parametersFile())
                .model()
                .graph();
        data.put("bpmn", BpmnWriter.withLayout(model.bpmn(), graph));
        data.put("csv", FrontCsv.render(update));
        data.put("licences", LICENCES.stream().map(WebAssets::text).collect(Collectors.joining("\n\n")));

        // Under plain names: the real ones may hold a sender's folders, or characters that a shell would act on.
        ObjectNode files = data.putObject("modelFiles").put("model.bpmn", model.bpmn());
        if (model.parameters() != null) {
            files.put("parameters.json", Json.write(model.parameters()));
        }
        return data;
    }

    /** Only a {@code <} can end a script element, and in JSON one occurs only inside a string, where it can be escaped. */
    private static String scriptSafe(JsonNode data) {
        return Json.write(data).replace("<", "\\u003c");
    }

    /** How a Content-Security-Policy names the one inline script or style that it allows. */
    private static String hashSource(String inline) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(inline.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + base64(hash) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("expected SHA-256, which every Java platform has", e);
        }
    }

    private static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
