package io.batchfront.cli.command;

import io.batchfront.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ScopeType;

/** The list of commands, and the look of the help that they inherit. */
@Command(
        name = "batchfront",
        header = "Finds the batching policies with the best trade-offs between time and cost.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  batchfront demo",
            "  batchfront init",
            "  batchfront optimize process.yaml",
            "  batchfront optimize model.bpmn parameters.json --report front.html",
            "  batchfront optimize log.csv --budget 2000 --out front.csv",
            "  batchfront simulate model.bpmn parameters.json --settings settings.json",
            "",
            "'batchfront COMMAND --help' describes a command.",
            "Exit status: 0 done, 2 bad input or usage, 1 anything else."
        },
        synopsisHeading = "%nUsage: ",
        descriptionHeading = "%n",
        description = "MODEL is a process file, a BPMN diagram with its simulation parameters, or an event log.",
        synopsisSubcommandLabel = "COMMAND",
        parameterListHeading = "%nArguments:%n",
        optionListHeading = "%nOptions:%n",
        commandListHeading = "%nCommands:%n",
        abbreviateSynopsis = true,
        sortOptions = false,
        mixinStandardHelpOptions = true,
        versionProvider = VersionProvider.class,
        scope = ScopeType.INHERIT,
        subcommands = {
            DemoCommand.class,
            OptimizeCommand.class,
            PickCommand.class,
            SimulateCommand.class,
            DiscoverCommand.class,
            InitCommand.class,
            ConvertCommand.class,
            CompareCommand.class,
            ServeCommand.class,
            SubmitCommand.class,
            CompletionCommand.class,
            HelpCommand.class
        })
public record RootCommand(Terminal terminal) {}
