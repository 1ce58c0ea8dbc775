package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.batchfront.cli.command.RootCommand;
import io.batchfront.cli.terminal.Terminal;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.JsonDocuments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/**
 * The manual's commands. Blocks marked {@code sh} run in order, through the launcher, in a new folder. Commands in other
 * blocks never end or name the reader's own files, so their arguments are only parsed.
 */
class ManualIT {
    private static final Pattern RUNNABLE = Pattern.compile("(?ms)^```sh\n(.*?)^```");
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\s*(?:\\./)?batchfront +([a-z-][^#|>&;\n]*)");
    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");

    @TempDir
    Path temp;

    @Test
    void theReadmeEndsInAFront() throws IOException {
        assertThat(follow("README.md")).contains("The front: ", "Suggested: policy ");
    }

    @Test
    void theTutorialLeadsFromALogToAChosenPolicy() throws IOException {
        assertThat(follow("docs/tutorial.md"))
                .contains("The front: ", "What to change", "Two trips a day: ", "Chosen: policy ");

        assertThat(JsonDocuments.read(InputFile.read(temp.resolve("lab/chosen.json")))
                        .get("policy"))
                .isNotEmpty();
        assertThat(temp.resolve("lab/front.html")).isNotEmptyFile();
    }

    @Test
    void everyCommandInTheManualIsUnderstood() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            List<String> commands = Stream.concat(Stream.of(Path.of("README.md")), docs)
                    .filter(page -> page.toString().endsWith(".md"))
                    .flatMap(page -> COMMAND.matcher(Samples.read(page).replace("\\\n", " "))
                            .results())
                    .map(command -> command.group(1))
                    .toList();

            assertThat(commands)
                    .isNotEmpty()
                    .allSatisfy(command -> assertThatCode(
                                    () -> new CommandLine(new RootCommand(Terminal.system())).parseArgs(words(command)))
                            .doesNotThrowAnyException());
        }
    }

    private static String[] words(String command) {
        return WORD.matcher(command)
                .results()
                .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
                .toArray(String[]::new);
    }

    /** All that the page's blocks print. This test is itself the clone's {@code mvn verify}, so it skips such lines. */
    private String follow(String page) throws IOException {
        Files.createSymbolicLink(
                temp.resolve("batchfront"), Path.of("batchfront").toAbsolutePath());
        Files.createSymbolicLink(temp.resolve("examples"), Path.of("examples").toAbsolutePath());
        try {
            return RUNNABLE.matcher(Samples.read(Path.of(page)))
                    .results()
                    .map(block -> block.group(1).replaceAll("(?m)^(git|cd|mvn) .*$", ""))
                    .map(script -> new Shell(temp).run(script).succeeded().out())
                    .collect(Collectors.joining());
        } finally {
            Files.delete(temp.resolve("batchfront"));
            Files.delete(temp.resolve("examples"));
        }
    }
}
