package io.batchfront.cli;

import io.batchfront.cli.command.RootCommand;
import io.batchfront.cli.terminal.CommandFailure;
import io.batchfront.cli.terminal.Faults;
import io.batchfront.cli.terminal.Terminal;
import io.quarkus.runtime.annotations.QuarkusMain;
import picocli.CommandLine;

/** The entry point. Only the commands that run the service boot Quarkus, so the others start at once. */
@QuarkusMain
public final class Main {
    private static final int WIDEST_HELP = 110;

    public static void main(String... args) {
        // A container may give its role in the environment and no arguments.
        String role = System.getenv("BATCHFRONT_ROLE");
        boolean serve = args.length == 0 && role != null;
        System.exit(run(Terminal.system(), serve ? new String[] {"serve", "--role", role} : args));
    }

    /** Runs one command and returns its exit status. */
    static int run(Terminal terminal, String... args) {
        Faults faults = new Faults(terminal);
        try {
            CommandLine commands = new CommandLine(new RootCommand(terminal))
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
}
