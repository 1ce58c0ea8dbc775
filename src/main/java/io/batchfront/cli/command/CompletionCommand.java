package io.batchfront.cli.command;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        header = "Prints a script that completes commands and options in bash and zsh.",
        footer = {
            "  source <(batchfront completion)",
            "  batchfront completion > ~/.local/share/bash-completion/completions/batchfront"
        })
final class CompletionCommand extends Subcommand {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Override
    void run() {
        terminal().print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    }
}
