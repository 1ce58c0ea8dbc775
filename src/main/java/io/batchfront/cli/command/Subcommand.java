package io.batchfront.cli.command;

import io.batchfront.cli.terminal.Faults;
import io.batchfront.cli.terminal.Terminal;
import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** A command that is done when it returns. {@link Faults} turns what it throws into a message and a status. */
public abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    @SuppressWarnings("NullAway.Init")
    private RootCommand root;

    abstract void run() throws Exception;

    @Override
    public final Integer call() throws Exception {
        run();
        return 0;
    }

    final Terminal terminal() {
        return root.terminal();
    }
}
