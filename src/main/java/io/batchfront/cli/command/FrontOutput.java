package io.batchfront.cli.command;

import io.batchfront.api.Failure;
import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontUpdate;
import io.batchfront.api.MemberSummaries;
import io.batchfront.cli.option.Inputs;
import io.batchfront.cli.option.MemberChoice;
import io.batchfront.cli.option.OutputFile;
import io.batchfront.cli.option.OutputFiles;
import io.batchfront.cli.terminal.CommandFailure;
import io.batchfront.cli.terminal.Terminal;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import io.batchfront.policy.Policy;
import io.batchfront.report.AnswerText;
import io.batchfront.report.FrontCsv;
import io.batchfront.report.FrontTable;
import io.batchfront.report.HtmlReport;
import io.batchfront.report.MemberText;
import io.batchfront.search.Member;
import io.batchfront.search.Optimization;
import io.batchfront.search.Searches;
import io.batchfront.settings.Optimizations;
import io.batchfront.simulation.Simulator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What becomes of a final front: a table or JSON, and the files that the user asked for. */
final class FrontOutput {
    @Option(names = "--all", description = "Print every assumption, step, policy and rule, however many.")
    private boolean all;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Write the front as FILE.csv for a spreadsheet, or as FILE.json for 'pick'. Give it twice for both.")
    private List<Path> out = new ArrayList<>();

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Write a self-contained report with the chart, the policies and the diagram.")
    private @Nullable Path report;

    @Mixin
    private MemberChoice choice = new MemberChoice();

    @Option(
            names = "--save-settings",
            paramLabel = "FILE",
            description = "Write the settings with the chosen policy in them, for 'simulate --settings'.")
    private @Nullable Path savedSettings;

    @Option(
            names = "--save-parameters",
            paramLabel = "FILE",
            description =
                    "Write the model's Prosimos parameters with the chosen policy in them, and beside them a diagram if Prosimos needs one.")
    private @Nullable Path savedParameters;

    /** Refuses, before the long work, whatever would keep its result from being written. */
    Destination claim(Inputs inputs) {
        return claim(inputs, inputs.paths());
    }

    Destination claim(Inputs inputs, List<Path> untouchable) {
        choice.check();
        OutputFiles files = new OutputFiles(untouchable);
        Destination destination = new Destination(inputs);
        for (Path path : out) {
            destination.frontFiles.put(files.claim("--out", path), frontFormat(path));
        }
        if (report != null) {
            destination.frontFiles.put(files.claim("--report", report), update -> report(update, inputs));
        }
        if (savedSettings != null) {
            destination.memberFiles.put(files.claim("--save-settings", savedSettings), ChosenPolicy::asSettings);
        }
        if (savedParameters != null) {
            destination.memberFiles.put(files.claim("--save-parameters", savedParameters), ChosenPolicy::asParameters);
            if (!inputs.hasPlainDiagram() && !isDevice(savedParameters)) {
                Path diagram = Path.of(savedParameters.toString().replaceFirst("(?i)\\.json$", "") + ".prosimos.bpmn");
                destination.memberFiles.put(files.claim("--save-parameters", diagram), ChosenPolicy::asPlainDiagram);
            }
        }
        return destination;
    }

    /** Nothing can lie beside a pipe or the standard output. */
    private static boolean isDevice(Path path) {
        return path.startsWith("/dev") || (Files.exists(path) && !Files.isRegularFile(path));
    }

    private static Function<FrontUpdate, String> frontFormat(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".csv")) {
            return FrontCsv::render;
        }
        if (name.endsWith(".json")) {
            return FrontOutput::asJson;
        }
        throw new InputException("--out " + path, "expected a name that ends in .csv or .json; --report writes HTML");
    }

    private static String asJson(FrontUpdate update) {
        return JsonDocuments.write(Json.tree(update));
    }

    private String report(FrontUpdate update, Inputs inputs) {
        HtmlReport.Opening opening = new HtmlReport.Opening(
                update.requestId().equals(OptimizeCommand.REQUEST_ID) ? null : update.requestId(),
                choice.isGiven() ? shown(update).map(FrontMember::id).orElse(null) : null);
        return HtmlReport.render(update, opening, inputs.settings(), inputs.bpmn(), inputs.parameters());
    }

    /** A choice that the front cannot answer is refused once the front has been delivered. */
    private Optional<FrontMember> shown(FrontUpdate update) {
        try {
            return choice.in(update);
        } catch (InputException refusedLater) {
            return update.suggested();
        }
    }

    final class Destination {
        private final Inputs inputs;
        private final Map<OutputFile, Function<FrontUpdate, String>> frontFiles = new LinkedHashMap<>();
        private final Map<OutputFile, Function<ChosenPolicy, String>> memberFiles = new LinkedHashMap<>();

        private Destination(Inputs inputs) {
            this.inputs = inputs;
        }

        /** The front comes first, so that it is not lost to a choice that it cannot answer. */
        void deliver(FrontUpdate found, boolean json, Terminal terminal) {
            found.warnings().forEach(terminal::warn);
            Failure failure = found.error();
            FrontUpdate update = failure == null
                    ? shown(found).map(member -> withSteps(found, member)).orElse(found)
                    : found;
            if (json) {
                terminal.printJson(asJson(update));
            } else if (failure == null || !update.front().isEmpty()) {
                terminal.print(AnswerText.render(update, shown(update).orElse(null), terminal.width(), all));
                terminal.print(FrontTable.render(update, terminal.width(), all));
            }
            List<Path> written = new ArrayList<>();
            try {
                if (!update.front().isEmpty()) {
                    frontFiles.forEach((file, format) -> written.add(write(file, format.apply(update))));
                }
                if (failure != null) {
                    throw refusal(update, failure);
                }
                Optional<FrontMember> member = choice.in(update);
                if (member.isPresent()) {
                    if (!json && (all || choice.isGiven())) {
                        terminal.print(MemberText.render(update, member.get(), terminal.width()));
                    }
                    ChosenPolicy chosen = new ChosenPolicy(member.get(), inputs, terminal);
                    memberFiles.forEach((file, format) -> written.add(write(file, format.apply(chosen))));
                } else if (!memberFiles.isEmpty()) {
                    throw new CommandFailure("no policy was saved, since the front has none to suggest");
                }
                if (!json && !choice.isGiven() && written.isEmpty() && member.isPresent()) {
                    terminal.note("");
                    terminal.note("--report FILE.html draws the front; --save-settings FILE keeps the policy.");
                }
            } finally {
                written.forEach(path -> terminal.note("Wrote " + path));
            }
        }

        /** A search works out the steps of its suggested member only. */
        private FrontUpdate withSteps(FrontUpdate update, FrontMember member) {
            if (!choice.isGiven()
                    || !member.steps().isEmpty()
                    || member.policy().isNull()
                    || update.status() != FrontUpdate.Status.COMPLETED) {
                return update;
            }
            Optimization optimization = inputs.optimization();
            Policy policy =
                    Optimizations.baseline(inputs.model(), inputs.settings().withPolicy(member.policy()));
            List<Member.AdoptionStep> steps = Searches.steps(
                    optimization,
                    Simulator.compile(optimization.scenario()),
                    Runtime.getRuntime().availableProcessors(),
                    policy);
            // With other settings than the front's, the steps would lead to other figures than the member's.
            boolean repeats = !steps.isEmpty()
                    && steps.get(steps.size() - 1).time() == member.time()
                    && steps.get(steps.size() - 1).cost() == member.cost();
            return repeats
                    ? update.with(member.withSteps(new MemberSummaries(
                                    optimization.scenario(), inputs.premises().demand())
                            .steps(policy, steps)))
                    : update;
        }

        private static Path write(OutputFile file, String text) {
            file.write(text);
            return file.name();
        }

        private static RuntimeException refusal(FrontUpdate update, Failure failure) {
            if (update.status() != FrontUpdate.Status.REJECTED) {
                return new CommandFailure("the optimization failed: " + failure.message());
            }
            return new InputException(failure.message()
                    .lines()
                    .map(line -> new InputError("", line))
                    .toList());
        }
    }
}
