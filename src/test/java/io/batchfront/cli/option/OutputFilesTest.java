package io.batchfront.cli.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.cli.Samples;
import io.batchfront.cli.terminal.CommandFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    @TempDir
    Path temp;

    @Test
    void anInputIsKnownUnderEveryName() throws IOException {
        Path input = Samples.write(temp.resolve("log.csv"), "rows");
        OutputFiles files = new OutputFiles(List.of(input));

        for (Path name : List.of(
                Files.createDirectory(temp.resolve("sub")).resolve("../log.csv"),
                Files.createSymbolicLink(temp.resolve("soft.csv"), input),
                Files.createLink(temp.resolve("hard.csv"), input))) {
            assertThatThrownBy(() -> files.claim("--out", name)).hasMessageContaining("would overwrite");
        }
    }

    @Test
    void twoOptionsCannotShareAFile() {
        OutputFiles files = new OutputFiles(List.of());
        files.claim("--out", temp.resolve("a.json"));

        assertThatThrownBy(() -> files.claim("--save-settings", temp.resolve("./a.json")))
                .hasMessageContaining("also written by --out");
        assertThat(temp).isEmptyDirectory();
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther() {
        Path path = Samples.write(temp.resolve("front.csv"), "old");
        OutputFile file = new OutputFiles(List.of()).claim("--out", path);

        assertThatThrownBy(() -> file.write(writer -> {
                    writer.write("half");
                    throw new IOException("disk full");
                }))
                .isInstanceOf(CommandFailure.class)
                .hasMessageContainingAll("front.csv", "disk full");
        assertThat(path).hasContent("old");
        assertThat(temp.toFile().list()).containsExactly("front.csv");
    }

    @Test
    void aLinkIsWrittenThrough() throws IOException {
        Path real = Samples.write(temp.resolve("real.csv"), "old");
        Path link = Files.createSymbolicLink(temp.resolve("link.csv"), real);

        new OutputFiles(List.of()).claim("--out", link).write("new");

        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
    }
}
