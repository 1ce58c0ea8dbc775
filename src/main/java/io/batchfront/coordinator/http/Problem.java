package io.batchfront.coordinator.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.Failure;
import io.batchfront.api.FieldError;
import io.batchfront.format.Suggestions;
import io.batchfront.format.json.Json;
import io.batchfront.model.InputException;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A refusal, answered as a problem document (RFC 9457). */
public final class Problem extends RuntimeException {

    public static final String MEDIA_TYPE = "application/problem+json";

    private static final long serialVersionUID = 1L;
    private static final int RETRY_SECONDS = 5;

    private final int status;
    private final transient List<FieldError> errors;
    private final transient Map<String, String> headers = new LinkedHashMap<>();

    public Problem(int status, String detail) {
        this(status, detail, List.of());
    }

    private Problem(int status, String detail, List<FieldError> errors) {
        super(detail, null, false, false);
        this.status = status;
        this.errors = errors;
    }

    static Problem of(InputException cause) {
        Failure failure = Failure.of(cause);
        return new Problem(400, failure.message(), failure.errors());
    }

    static Problem notFound(String what, String name) {
        return new Problem(404, "There is no " + what + " " + Suggestions.quoted(name));
    }

    public static Problem unavailable(String detail) {
        return new Problem(503, detail).with("Retry-After", Integer.toString(RETRY_SECONDS));
    }

    static Problem brokenBody() {
        return new Problem(400, "expected a whole body, but it is malformed or broke off");
    }

    static Problem tooLarge(long maxBytes) {
        return new Problem(
                413,
                String.format(
                        Locale.ROOT,
                        "expected a body of at most %,d bytes, but found more; gzip the files, or raise BATCHFRONT_HTTP_MAX_BODY_BYTES",
                        maxBytes));
    }

    public Problem with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    public int status() {
        return status;
    }

    public Map<String, String> headers() {
        return headers;
    }

    public byte[] body() {
        ObjectNode json = Json.object()
                .put("type", "about:blank")
                .put("title", HttpResponseStatus.valueOf(status).reasonPhrase())
                .put("status", status)
                .put("detail", getMessage());
        return Json.bytes(json.set("errors", Json.tree(errors)));
    }
}
