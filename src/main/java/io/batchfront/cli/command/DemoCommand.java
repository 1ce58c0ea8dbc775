package io.batchfront.cli.command;

import io.batchfront.api.FrontUpdate;
import io.batchfront.api.OptimizationRequest;
import io.batchfront.cli.option.CommonOptions;
import io.batchfront.cli.option.Inputs;
import io.batchfront.cli.option.ModelArguments;
import io.batchfront.cli.service.RequestClient;
import io.batchfront.cli.service.RunningService;
import io.batchfront.cli.service.ServiceConfig;
import io.batchfront.cli.terminal.CommandFailure;
import io.batchfront.cli.terminal.Interruption;
import io.batchfront.cli.terminal.ProgressDisplay;
import io.batchfront.embedded.DataDirectory;
import io.batchfront.embedded.EmbeddedServers;
import io.batchfront.embedded.Ports;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "demo",
        header = "Runs the whole service on this machine, for one request.",
        description = {
            "It starts Kafka, PostgreSQL, a coordinator and a worker, sends the request through Kafka, prints the front and stops"
                    + " them all. Without MODEL it takes the bundled example, a medical laboratory."
        },
        footer = {"  batchfront demo", "  batchfront demo model.bpmn parameters.json --budget 1000 --report front.html"
        })
final class DemoCommand extends Subcommand {
    private static final String REQUEST_ID = "demo";

    /** The broker is ours alone, so it may as well take any model that the limits allow. */
    private static final Map<String, String> BROKER_SETTINGS = Map.of("message.max.bytes", Integer.toString(96 << 20));

    @Mixin
    private ModelArguments model = new ModelArguments();

    @Mixin
    private CommonOptions common = new CommonOptions();

    @Mixin
    private FrontOutput output = new FrontOutput();

    @Override
    void run() throws InterruptedException {
        Inputs inputs = Inputs.readOrExample(model, common, terminal());
        FrontOutput.Destination destination = output.claim(inputs);
        OptimizationRequest request = inputs.request(REQUEST_ID);
        configure();
        AtomicBoolean stop = new AtomicBoolean();
        terminal().note("Starting Kafka and PostgreSQL");
        try (Interruption unused = Interruption.onSignal(() -> stop.set(true));
                EmbeddedServers servers =
                        EmbeddedServers.start(DataDirectory.temporary(), Ports.free(), BROKER_SETTINGS, true)) {
            if (stop.get()) {
                return;
            }
            ServiceConfig.use(servers);
            ServiceConfig.set("quarkus.vertx.cache-directory", servers.scratch());
            terminal().note("Starting a coordinator and a worker");
            try (RunningService service = RunningService.start()) {
                destination.deliver(
                        follow(request, () -> stop.get() || service.hasStopped()), common.json(), terminal());
            }
        } catch (IOException | CommandFailure e) {
            // Ctrl-C also reaches the programs that are setting up, whose failure is then no news.
            if (!stop.get()) {
                throw new CommandFailure(String.valueOf(e.getMessage()), e);
            }
        }
    }

    private FrontUpdate follow(OptimizationRequest request, BooleanSupplier stop) throws InterruptedException {
        try (ProgressDisplay display = new ProgressDisplay(terminal())) {
            FrontUpdate last = new RequestClient(ServiceConfig.read()).follow(request, display::show, stop);
            return last.status().isFinal() ? last : last.cancelled(last.sequence() + 1);
        }
    }

    /** Whatever the environment says about a real service does not apply here. */
    private void configure() {
        ServiceConfig.silenceLibraries();
        ServiceConfig.set("quarkus.profile", "prod");
        ServiceConfig.set("quarkus.http.host", Ports.LOOPBACK);
        ServiceConfig.set("quarkus.http.port", 0);
        ServiceConfig.set("quarkus.log.console.stderr", true);
        ServiceConfig.set("quarkus.log.console.level", System.getenv("BATCHFRONT_DEBUG") == null ? "OFF" : "ALL");
        ServiceConfig.set("batchfront.worker.threads", common.threads());
        ServiceConfig.set("batchfront.worker.drain-time", "0s");
        ServiceConfig.set("batchfront.shutdown-deadline", "5m");
        ServiceConfig.set("batchfront.coordinator.update-interval", "500ms");
    }
}
