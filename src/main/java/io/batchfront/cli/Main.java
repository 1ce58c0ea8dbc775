package io.batchfront.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ScopeType;

/** The entry point. Only the commands that run the service boot Quarkus, so the others start at once. */
@QuarkusMain
@Command(
        name = "batchfront",
        header = "Finds the batching policies with the best trade-offs between time and cost.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  batchfront demo",
            "  batchfront optimize model.bpmn parameters.json --report front.html",
            "  batchfront optimize log.csv --budget 2000 --out front.csv",
            "  batchfront simulate model.bpmn parameters.json --settings settings.json",
            "",
            "'batchfront COMMAND --help' describes a command.",
            "Exit status: 0 done, 2 bad input or usage, 1 anything else."
        },
        synopsisHeading = "%nUsage: ",
        synopsisSubcommandLabel = "COMMAND",
        descriptionHeading = "%n",
        parameterListHeading = "%nArguments:%n",
        optionListHeading = "%nOptions:%n",
        commandListHeading = "%nCommands:%n",
        abbreviateSynopsis = true,
        sortOptions = false,
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT,
        subcommands = {CompletionCommand.class, HelpCommand.class})
public final class Main {
    private static final int WIDEST_HELP = 110;

    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String... args) {
        System.exit(run(Terminal.system(), args));
    }

    /** Runs one command and returns its exit status. */
    static int run(Terminal terminal, String... args) {
        Faults faults = new Faults(terminal);
        try {
            CommandLine commands = new CommandLine(new Main(terminal))
                    .setOut(terminal.out())
                    .setErr(terminal.err())
                    .setUsageHelpWidth(Math.max(60, Math.min(WIDEST_HELP, terminal.width())))
                    .setUsageHelpLongOptionsMaxWidth(26)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((fault, arguments) -> faults.usage(fault))
                    .setExecutionExceptionHandler((fault, command, parsed) -> faults.report(fault));
            if (args.length == 0) {
                commands.usage(terminal.err());
                return Faults.BAD_INPUT;
            }
            int status = commands.execute(args);
            return terminal.out().checkError()
                    ? faults.report(new CommandFailure("standard output could not be written"))
                    : status;
        } catch (VirtualMachineError fault) {
            return faults.report(fault);
        }
    }

    Terminal terminal() {
        return terminal;
    }
}
