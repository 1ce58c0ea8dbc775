package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.batchfront.cli.terminal.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What a command did. */
public record Run(int status, String out, String err) {
    private static final ObjectMapper STRICT =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** Runs a command in this process. An argument is anything with a string form, or a list of such. */
    public static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new Terminal(new PrintWriter(out), 0, new PrintWriter(err), 0),
                flatten(arguments).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    static List<String> flatten(Object... arguments) {
        return Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                .map(Object::toString)
                .toList();
    }

    public Run succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** The lines of a refusal, which has status 2, no result and no stack trace. */
    public String refusal() {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains("error: ").doesNotContain("Exception", "\tat ");
        return err;
    }

    /** Standard output, which must be one JSON document and nothing else. */
    public JsonNode json() {
        try {
            return STRICT.readTree(out);
        } catch (IOException e) {
            throw new AssertionError("expected one JSON document, but found: " + out, e);
        }
    }
}
