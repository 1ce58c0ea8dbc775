package io.batchfront.format;

import static io.batchfront.format.ModelFiles.EVERYTHING_BPMN;
import static io.batchfront.format.ModelFiles.EVERYTHING_JSON;
import static io.batchfront.format.ModelFiles.INSIDE_BPMN;
import static io.batchfront.format.ModelFiles.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.format.prosimos.write.ExpressionWriter;
import io.batchfront.format.prosimos.write.Placeholders;
import io.batchfront.model.InputException;
import io.batchfront.model.attribute.Expression;
import io.batchfront.model.attribute.ExpressionParser;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Whatever the input, the only failure is an {@link InputException}, and what is accepted simulates to finite figures.
 * {@code -Dfuzz.scale=100 -Dfuzz.seed=7} runs longer and elsewhere.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    private static final int SCALE = Integer.getInteger("fuzz.scale", 1);
    private static final long SEED = Long.getLong("fuzz.seed", 1);
    private static final List<String> EXPRESSION_WORDS = List.of(
            "weight",
            "tier",
            "unset",
            "1",
            "0",
            "2.5",
            "1e308",
            "'a'",
            "\"b\\'\"",
            "+",
            "-",
            "*",
            "/",
            "//",
            "%",
            "**",
            "<",
            "==",
            " and ",
            " or ",
            " not ",
            "(",
            ")",
            ",",
            "log(",
            "max(",
            "gcd(",
            "fix(",
            "uniform(",
            "'",
            ".",
            "é");

    private final Mutations mutations = new Mutations(new Random(SEED));

    @Test
    void durations() {
        List<String> words =
                List.of("P", "T", "1", "0", "99999999999", ".", ",", " ", "h", "min", "S", "W", "D", "-", "and", "٣");
        fuzz(
                3000,
                () -> mutations.joined(words, 6),
                text -> assertThat(Durations.parse(text)).isBetween(Duration.ZERO, Duration.ofDays(36_500)));
    }

    @Test
    void expressionsAreWrittenAsTheyWereRead() {
        fuzz(5000, () -> mutations.joined(EXPRESSION_WORDS, 7), text -> {
            Expression expression = ExpressionParser.parse(text);
            assertThat(ExpressionParser.parse(ExpressionWriter.write(expression)))
                    .isEqualTo(expression);
        });
    }

    @Test
    void expressionsInAModel() {
        fuzz(40, () -> expression(3), text -> {
            assertThat(ExpressionParser.parse(ExpressionWriter.write(ExpressionParser.parse(text))))
                    .isEqualTo(ExpressionParser.parse(text));
            simulate(read(EVERYTHING_BPMN, EVERYTHING_JSON.replace("weight * 2.5 + expon(8, 1, 40)", text)));
        });
    }

    @ParameterizedTest
    @CsvSource({"CRISP, global", "FUZZY, local"})
    void parameters(String calendars, String multitasking) {
        JsonNode valid = ModelFiles.json(
                EVERYTHING_JSON.replace("CRISP", calendars).replace("\"global\"", '"' + multitasking + '"'));
        fuzz(100, () -> mutations.json(valid), json -> simulate(read(EVERYTHING_BPMN, json)));
    }

    @Test
    void diagrams() {
        fuzz(80, () -> mutations.xml(EVERYTHING_BPMN), bpmn -> simulate(read(bpmn, EVERYTHING_JSON)));
        fuzz(80, () -> mutations.xml(INSIDE_BPMN), bpmn -> simulate(read(bpmn, null)));
    }

    @Test
    void placeholdersForAnyDiagramAreAccepted() {
        fuzz(60, () -> ModelFiles.diagram(mutations.process("n", 2)), bpmn -> {
            String parameters = Placeholders.of(InputFile.of("m.bpmn", bpmn)).parameters();
            simulate(assertDoesNotThrow(() -> read(bpmn, parameters)));
        });
    }

    @Test
    void damagedBytes() throws IOException {
        byte[] yaml = new YAMLMapper().writeValueAsBytes(ModelFiles.json(ModelFiles.parameters("a", "")));
        InputFile bpmn = InputFile.of("m.bpmn", EVERYTHING_BPMN);
        fuzz(
                200,
                () -> mutations.bytes(INSIDE_BPMN.getBytes(UTF_8)),
                bytes -> ModelReader.read(new InputFile("m.bpmn", bytes), null));
        fuzz(
                200,
                () -> mutations.bytes(EVERYTHING_JSON.getBytes(UTF_8)),
                bytes -> ModelReader.read(bpmn, new InputFile("p.json", bytes)));
        fuzz(100, () -> mutations.bytes(yaml), bytes -> JsonDocuments.read(new InputFile("p.yaml", bytes)));
    }

    private String expression(int depth) {
        if (depth == 0) {
            return mutations.any(
                    List.of("weight", "tier", "unset", "0", "1", "-1", "0.5", "1e308", "1e999", "1e-320", "'a'"));
        }
        String shape = mutations.any(List.of(
                "# + #",
                "# - #",
                "# * #",
                "# / #",
                "# // #",
                "(#) % #",
                "(#) ** #",
                "(# < # <= #)",
                "(not #)",
                "(# and # or #)",
                "-#",
                "gcd(#, #)",
                "comb(#, #)",
                "lgamma(#)",
                "erf(#)",
                "round(#, #)",
                "uniform(#, #)",
                "expon(#, #, #)",
                "norm(#, #, #, #)",
                "lognorm(#, #, #, #)",
                "gamma(#, #, #, #)"));
        return Pattern.compile("#").matcher(shape).replaceAll(hole -> expression(mutations.any(List.of(0, depth - 1))));
    }

    private static void simulate(LoadedModel loaded) {
        assertThat(ModelFiles.report(loaded, 4).kpis().values())
                .allSatisfy(kpi -> assertThat(kpi.mean()).isFinite().isNotNegative());
    }

    private static <T> void fuzz(int rounds, Supplier<T> inputs, Consumer<T> use) {
        int accepted = 0;
        for (int round = 0; round < rounds * SCALE; round++) {
            T input = inputs.get();
            try {
                use.accept(input);
                accepted++;
            } catch (InputException refusal) {
                assertThat(refusal.errors())
                        .isNotEmpty()
                        .allMatch(error -> error.cause().contains("expected")
                                || error.place().isEmpty());
            } catch (RuntimeException | Error failure) {
                throw new AssertionError(
                        "round %s of seed %s:%n%s"
                                .formatted(
                                        round, SEED, input instanceof byte[] bytes ? TextDecoder.decode(bytes) : input),
                        failure);
            }
        }
        assertThat(accepted).as("inputs that got past the checks").isPositive();
    }
}
