package io.batchfront.coordinator.http;

import io.batchfront.api.PreparedModel;
import io.batchfront.format.json.Json;
import io.batchfront.format.layout.BpmnWriter;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;

/** The few shapes of a successful answer. */
final class Responses {

    /** Proxies refuse a response whose headers pass 4 kB. */
    private static final int MAX_WARNINGS_LENGTH = 2500;

    private Responses() {}

    static Response json(Object body) {
        return Response.ok(Json.bytes(body), MediaType.APPLICATION_JSON_TYPE).build();
    }

    /** The location is relative, so that it holds behind a proxy. */
    static Response located(Response.Status status, String collection, String id, Object body) {
        return Response.fromResponse(json(body))
                .status(status)
                .header(
                        "Location",
                        collection + "/"
                                + URLEncoder.encode(id, StandardCharsets.UTF_8).replace("+", "%20"))
                .build();
    }

    static Response download(String fileName, String mediaType, String text) {
        String safeName = fileName.replaceAll("[^A-Za-z0-9.-]+", "_").replaceFirst("^\\.", "_");
        return Response.ok(text.getBytes(StandardCharsets.UTF_8), mediaType + ";charset=UTF-8")
                .header("Content-Disposition", "attachment; filename=\"" + safeName + "\"")
                .build();
    }

    /** For a file that has no place for warnings: as many as fit go in a header, as a JSON list. */
    static Response withWarnings(Response response, List<String> warnings) {
        List<String> quoted = warnings.stream().map(Json::ascii).toList();
        StringJoiner header = new StringJoiner(",", "[", "]");
        for (int i = 0; i < quoted.size(); i++) {
            if (header.length() + quoted.get(i).length() > MAX_WARNINGS_LENGTH) {
                header.add(Json.ascii((quoted.size() - i) + " more warnings are left out"));
                break;
            }
            header.add(quoted.get(i));
        }
        return warnings.isEmpty()
                ? response
                : Response.fromResponse(response)
                        .header("Batchfront-Warnings", header.toString())
                        .build();
    }

    /** Gets a layout if it has none. The text was decoded when it arrived, so whatever encoding it declares no longer holds. */
    static Response diagram(PreparedModel model) {
        String bpmn = BpmnWriter.withLayout(
                        model.diagram().bpmn(), model.loaded().model().graph())
                .replaceFirst("\\A(\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'])[\\w.-]*", "$1UTF-8");
        return download("model.bpmn", MediaType.APPLICATION_XML, bpmn);
    }
}
