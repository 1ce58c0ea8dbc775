package io.batchfront.format;

import static io.batchfront.format.ModelFiles.EVERYTHING_BPMN;
import static io.batchfront.format.ModelFiles.EVERYTHING_JSON;
import static io.batchfront.format.ModelFiles.errors;
import static io.batchfront.format.ModelFiles.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrdinaryFilesTest {
    private static final LoadedModel CLEAN = ModelFiles.read(EVERYTHING_BPMN, EVERYTHING_JSON);

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void theEncodingChangesNothingWhateverIsDeclared(Charset charset, boolean marked) {
        String mark = marked ? "\ufeff" : "";
        assertThat(read((mark + EVERYTHING_BPMN).getBytes(charset), (mark + EVERYTHING_JSON).getBytes(charset)))
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", " \n\n"})
    void lineEndsAndLeadingBlankLinesChangeNothing(String end) {
        assertThat(ModelFiles.read(end + EVERYTHING_BPMN.replace("\n", end), end + EVERYTHING_JSON.replace("\n", end)))
                .isEqualTo(CLEAN);
    }

    @Test
    void theFilesMayBeGzippedAndInEitherOrder() throws IOException {
        assertThat(read(gzip(EVERYTHING_JSON), gzip(EVERYTHING_BPMN))).isEqualTo(CLEAN);
        byte[] cut = Arrays.copyOf(gzip(EVERYTHING_BPMN), 400);
        assertThat(errors(() -> read(cut, EVERYTHING_JSON.getBytes(UTF_8))))
                .singleElement()
                .asString()
                .startsWith("first: expected a whole file");
    }

    @Test
    void aDeclaredLegacyEncodingIsBelievedUnlessTheBytesAreUtf8() {
        String xml = "<?xml version='1.0' encoding='windows-1251'?><a>Проверка</a>";
        assertThat(TextDecoder.decode(xml.getBytes(Charset.forName("windows-1251"))))
                .isEqualTo(xml);
        assertThat(TextDecoder.decode(xml.getBytes(UTF_8))).isEqualTo(xml);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void aFirstAccentMayComeLateAndOnTheEdgeOfABlock(Charset charset) {
        for (int before = 2 * 65_536 - 3; before <= 2 * 65_536; before++) {
            String text = "x".repeat(before) + "€ „groß“ für é";
            assertThat(TextDecoder.decode(text.getBytes(charset))).isEqualTo(text);
        }
    }

    @Test
    void everyCharacterOfWindows1252IsKnown() {
        byte[] bytes = new byte[128];
        IntStream.range(0, 128).forEach(i -> bytes[i] = (byte) (128 + i));
        assertThat(TextDecoder.decode(bytes).replaceAll("[\u0080-\u009f]", "\ufffd"))
                .isEqualTo(new String(bytes, Charset.forName("windows-1252")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x.json | <!-- <log> --><bpmn:definitions/> | BPMN",
                "x.bpmn | {} | JSON",
                "x | <?xml version=\"1.0\"?><log> | EVENT_LOG",
                "x | [Case],[Task] | EVENT_LOG",
                "x | case;task;end | EVENT_LOG",
                "x.yml | a: 1 | JSON",
                "x | ' ' | EMPTY"
            })
    void contentSaysWhatAFileIs(String name, String text, FileKind kind) {
        assertThat(InputFile.of(name, text).kind()).isEqualTo(kind);
    }

    @Test
    void yamlAndTypedJsonGiveTheSameTree() {
        JsonNode expected = json("{\"a\": {\"hours\": [7, 8, 9, 10], \"wait\": \"4h\", \"on\": false}}");
        assertThat(json("# mine\na:\n  hours: [07, 08, 09, 010]\n  wait: 4h\n  on: false\n"))
                .isEqualTo(expected);
        assertThat(json("// mine\n{a: {'hours': [07, 08, 09, 10,], wait: '4h', /* off */ on: false}}"))
                .isEqualTo(expected);
    }

    @Test
    void whatWouldBeMisreadIsRefused() {
        assertThat(errors(() -> json("{\"a\": 1,\n\"a\": 2}")))
                .singleElement()
                .asString()
                .contains("line 2", "Duplicate field 'a'");
        assertThat(errors(() -> json("a: 1\na: 2")))
                .singleElement()
                .asString()
                .contains("line 2", "Duplicate field 'a'");
        assertThat(errors(() -> json("{}\n{}"))).singleElement().asString().contains("line 2", "more after its end");
        assertThat(errors(() -> json("a: &x 1\nb: *x")))
                .singleElement()
                .asString()
                .contains("line 2", "alias");
        assertThat(errors(() -> json("a:\n\tb: 1")))
                .singleElement()
                .asString()
                .contains("line 2", "expected valid YAML");
    }

    @Test
    void aMissingFileOrAFolderIsAnInputError(@TempDir Path folder) {
        assertThat(errors(() -> InputFile.read(folder)))
                .containsExactly(folder + ": expected a file, but found a folder");
        assertThat(errors(() -> InputFile.read(folder.resolve("m"))))
                .containsExactly(folder.resolve("m") + ": expected a file, but found none at this path");
    }

    private static LoadedModel read(byte[] first, byte[] second) {
        return ModelReader.read(new InputFile("first", first), new InputFile("second", second));
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
