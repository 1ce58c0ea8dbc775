package io.batchfront.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code simulate} gives a release's figures to the bit, and it and {@code pick} accept the files that it saved. */
class CommandResultsTest {
    static Stream<Arguments> commands() {
        return Release.all().stream()
                .flatMap(release -> Release.list(release.file("commands")).stream()
                        .map(folder -> Arguments.of(release, Release.name(folder))));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("commands")
    void aCommandGivesWhatItGave(Release release, String name, @TempDir Path out) throws IOException {
        Run run = Run.of(PinnedCommand.named(name).arguments(release, out)).succeeded();
        Files.writeString(out.resolve(PinnedCommand.OUTPUT), run.out());

        assertThat(Release.list(release.file("commands/" + name)))
                .isNotEmpty()
                .allSatisfy(pin -> assertThat(
                                Documents.changes(read(pin), read(out.resolve(pin.getFileName())), Documents.PROSE))
                        .isEmpty());
    }

    private static JsonNode read(Path file) {
        return Documents.parse(file.toString(), Release.text(file));
    }
}
