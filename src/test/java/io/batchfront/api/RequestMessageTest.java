package io.batchfront.api;

import static io.batchfront.api.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.format.InputFile;
import io.batchfront.format.json.Json;
import io.batchfront.model.InputError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestMessageTest {

    private static final String REQUEST =
            "{id: 'a', model: {bpmn: '<x/>', parameters: {p: 1, q: [Infinity, 0.1]}}, search: {timeLimit: '1h'}}";

    private static RequestMessage read(String value, String key) {
        return RequestMessage.read(value.getBytes(StandardCharsets.UTF_8), key);
    }

    private static OptimizationRequest request(String value) {
        return (OptimizationRequest) read(value, null);
    }

    @Test
    void aRequestKeepsItsHashWhenItIsWrittenAndReadAgain() {
        OptimizationRequest request = request(REQUEST);

        assertThat(request(Json.write(request.toJson())).contentHash()).isEqualTo(request.contentHash());
    }

    @Test
    void anUnstatedBudgetStaysUnstatedOnItsWay() {
        OptimizationRequest sent = request(Json.write(request(REQUEST).toJson()));
        OptimizationRequest stated = request(REQUEST.replace("timeLimit", "budget: 10000, timeLimit"));

        assertThat(sent.settings().search().stopsByItself()).isTrue();
        assertThat(request(Json.write(stated.toJson())).settings().search().stopsByItself())
                .isFalse();
    }

    @Test
    void theHashFollowsTheMeaningAndNotTheSpelling() {
        String respelled =
                "{search: {budget: 10000, timeLimit: 'PT60M'}, id: 'b', model: {parameters: {q: [Infinity, 1e-1], p: 1.0}, bpmn: '<x/>'}}";
        OptimizationRequest request = request(REQUEST);

        assertThat(request(respelled).contentHash()).isEqualTo(request.contentHash());
        assertThat(request.withModel(new ModelSource.Ref(request.model().ref())).contentHash())
                .isEqualTo(request.contentHash());
        assertThat(Stream.of(
                        REQUEST,
                        REQUEST.replace("1h", "2h"),
                        REQUEST.replace("p: 1", "p: 2"),
                        REQUEST.replace("<x/>", "<y/>")))
                .map(text -> request(text).contentHash())
                .doesNotHaveDuplicates();
    }

    @Test
    void hashesStayAsTheyAreStored() {
        assertThat(request(REQUEST).contentHash())
                .isEqualTo("128f292d4e447abb20cc7bd0beeb1781e436d3a4c8001ee914600b5a08c62956");
    }

    @Test
    void theKeyStandsInForAMissingId() {
        assertThat(read("{cancel: true}", "k")).isEqualTo(new RequestMessage.Cancel("k"));
        assertThat(read(Json.write(OptimizationRequest.cancellation("a")), "k"))
                .isEqualTo(new RequestMessage.Cancel("a"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "not json",
                "id: a",
                "[{}]",
                "<xml/>",
                "{\"id\": \"a\"",
                "{}",
                "{id: ''}",
                "{id: {}}",
                "{id: 'a\\u0000'}",
                "{id: '..'}"
            })
    void withoutAReadableIdAMessageIsUnreadable(String value) {
        assertThat(read(value, null))
                .isInstanceOfSatisfying(
                        RequestMessage.Unreadable.class,
                        message -> assertThat(message.reason()).contains("expected"));
    }

    @Test
    void aTombstoneIsUnreadable() {
        assertThat(RequestMessage.read(null, "a")).isInstanceOf(RequestMessage.Unreadable.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {id: 7}                                                | model
            {id: 7, model: '/etc/hostname'}                        | model
            {id: 7, model: {bpmn: '<x/>', eventLog: 'a,b'}}        | model
            {id: 7, model: {bpmn: '<x/>', parameters: []}}         | model.parameters
            {id: 7, model: {bpmn: '<x/>', url: 'http://localhost'}} | model.url
            {id: 7, model: {ref: '../model.bpmn'}}                 | model.ref
            {id: 7, model: {eventLogBase64: '%'}}                  | model.eventLogBase64
            {id: 7, model: {eventLog: 'a,b'}, search: {budget: 0}} | search.budget
            """)
    void anInvalidRequestKeepsItsIdAndNamesTheField(String value, String path) {
        assertThat(read(value, null)).isInstanceOfSatisfying(RequestMessage.Invalid.class, message -> {
            assertThat(message.id()).isEqualTo("7");
            assertThat(message.cause().errors()).extracting(InputError::place).containsExactly(path);
        });
    }

    @Test
    void parametersMayComeAsTheTextOfTheirFile() {
        assertThat(ModelSource.read(json("{bpmn: '<x/>', parameters: '{\"max\": Infinity}'}")))
                .isEqualTo(new ModelSource.InlineModel("<x/>", json("{max: Infinity}")));
    }

    @Test
    void filesInAnyOrderAndEncodingBecomeTheSameDiagram() {
        InputFile bpmn = new InputFile("m", "<x a='Prüfen'/>".getBytes(StandardCharsets.UTF_16));

        assertThat(ModelSource.InlineModel.of(InputFile.of("p", "{}"), bpmn))
                .isEqualTo(new ModelSource.InlineModel("<x a='Prüfen'/>", Json.object()));
    }

    @Test
    void aGzippedLogTravelsAsItIs() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(zipped)) {
            out.write("case,activity\n".getBytes(StandardCharsets.UTF_8));
        }

        ModelSource read =
                ModelSource.read(new ModelSource.InlineLog(new InputFile("log", zipped.toByteArray())).toJson());

        assertThat(((ModelSource.InlineLog) read).log().content()).isEqualTo(zipped.toByteArray());
    }
}
