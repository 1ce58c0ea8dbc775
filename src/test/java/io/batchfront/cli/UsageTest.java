package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.cli.command.RootCommand;
import io.batchfront.cli.command.Subcommand;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Command;

class UsageTest {
    static Stream<String> commands() {
        return Arrays.stream(RootCommand.class.getAnnotation(Command.class).subcommands())
                .filter(Subcommand.class::isAssignableFrom)
                .map(command -> command.getAnnotation(Command.class).name());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasExamplesAndIsInTheManual(String command) {
        String help = Run.of(command, "--help").succeeded().out();

        assertThat(help.substring(help.indexOf("Examples:"))).contains("batchfront " + command);
        String manual = Samples.read(Path.of("docs/commands.md"));
        assertThat(manual).contains("`" + command);
        Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[\\w-]+)")
                .matcher(help)
                .results()
                .forEach(option -> assertThat(manual).contains("`" + option.group(1)));
    }

    @Test
    void noArgumentsShowTheCommands() {
        Run run = Run.of();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("optimize", "simulate", "Examples:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            optimze                      | Did you mean 'optimize'?
            optimize --budgte 5          | Did you mean '--budget'?
            optimize --cases many        | --cases
            optimize --cases             | --cases
            optimize                     | found no file
            simulate a b c               | found 3 files
            simulate missing.bpmn        | missing.bpmn
            simulate @arguments          | @arguments
            simulate src                 | found a folder
            convert                         | process.yaml
            """)
    void badUsageGetsOneLine(String arguments, String hint) {
        assertThat(Run.of(List.of(arguments.split(" "))).refusal())
                .hasLineCount(1)
                .contains(hint);
    }

    @ParameterizedTest
    @CsvSource({
        "--cases,0",
        "--replications,-1",
        "--budget,0",
        "--threads,0",
        "--start,soon",
        "--strategy,best",
        "--time-limit,long",
        "--member,best",
        "--within,soon",
        "--noise,2",
        "--out,front.xlsx",
        "--seed,1.5"
    })
    void aBadValueNamesItsOption(String option, String value) {
        assertThat(Run.of("optimize", Samples.ONE_TASK, option, value).refusal())
                .hasLineCount(1)
                .contains(option, value);
    }

    @Test
    void completionKnowsCommandsOptionsAndStrategies() {
        assertThat(Run.of("completion").succeeded().out())
                .contains("complete -F _complete_batchfront", "simulate", "--save-settings", "hillClimbing");
    }
}
