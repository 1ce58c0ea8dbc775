package io.batchfront.cli.command;

import io.batchfront.api.FrontUpdate;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.cli.option.CommonOptions;
import io.batchfront.cli.option.Inputs;
import io.batchfront.cli.option.ModelArguments;
import io.batchfront.cli.service.Reachability;
import io.batchfront.cli.service.RequestClient;
import io.batchfront.cli.service.ServiceConfig;
import io.batchfront.cli.terminal.ProgressDisplay;
import io.batchfront.format.json.Json;
import io.batchfront.model.InputException;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "submit",
        header = "Publishes a request to a running service.",
        description = "It prints the request's id or, with --follow, its front. KAFKA_* variables set SASL and TLS.",
        footer = {
            "  batchfront submit model.bpmn parameters.json --kafka localhost:9092 --id lab-7",
            "  batchfront submit log.csv --budget 2000 --follow --report front.html"
        })
final class SubmitCommand extends Subcommand {
    @Mixin
    private ModelArguments model = new ModelArguments();

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            description = "The broker (default: BATCHFRONT_KAFKA, or else " + ServeCommand.DEFAULT_BROKER + ").")
    private @Nullable String kafka;

    @Option(
            names = "--id",
            paramLabel = "ID",
            description = "The request's id (default: a new one). The same id and content start nothing new.")
    private @Nullable String id;

    @Option(
            names = "--follow",
            description = "Show the updates until the last, and print the front. Ctrl-C leaves the request running.")
    private boolean follow;

    @Mixin
    private CommonOptions common = new CommonOptions();

    @Mixin
    private FrontOutput output = new FrontOutput();

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Override
    void run() throws InterruptedException {
        String requestId = requestId();
        refuseOutputWithoutFollow();
        Inputs inputs = Inputs.read(model, common, terminal());
        FrontOutput.Destination destination = output.claim(inputs);
        OptimizationRequest request = inputs.request(requestId);
        RequestClient client = connect();
        if (!follow) {
            client.send(request);
            if (common.json()) {
                terminal().printJson(Json.write(Json.object().put("requestId", requestId)));
            } else {
                terminal().print(requestId);
            }
            return;
        }
        terminal().note("Following request " + requestId);
        FrontUpdate last;
        try (ProgressDisplay display = new ProgressDisplay(terminal())) {
            last = client.follow(request, display::show, () -> false);
        }
        destination.deliver(last, common.json(), terminal());
    }

    private String requestId() {
        try {
            return id == null ? UUID.randomUUID().toString() : OptimizationRequest.checkId(id);
        } catch (InputException e) {
            throw e.within("--id");
        }
    }

    private void refuseOutputWithoutFollow() {
        for (var option : Objects.requireNonNull(spec.mixins().get("output")).options()) {
            if (!follow && spec.commandLine().getParseResult().hasMatchedOption(option.longestName())) {
                throw new InputException(
                        option.longestName(), "expected --follow with it, since there is no front without");
            }
        }
    }

    private RequestClient connect() throws InterruptedException {
        ServiceConfig.silenceLibraries();
        ServiceConfig.set(ServeCommand.BROKER, kafka);
        if (ServiceConfig.text(ServiceConfig.read(), ServeCommand.BROKER).isEmpty()) {
            ServiceConfig.set(ServeCommand.BROKER, ServeCommand.DEFAULT_BROKER);
        }
        Config config = ServiceConfig.read();
        Reachability.requireBroker(config);
        RequestClient client = new RequestClient(config);
        client.createTopics();
        return client;
    }
}
