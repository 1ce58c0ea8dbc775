package io.batchfront.benchmark;

import io.batchfront.discovery.fit.Fit;
import io.batchfront.discovery.fit.SimulatedLogs;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ModelReader;
import io.batchfront.format.log.LogModels;
import io.batchfront.format.log.LogOptions;
import io.batchfront.format.log.LogReader;
import io.batchfront.model.Limits;
import io.batchfront.policy.BatchOptions;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.testing.Corpus;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Discovers a model from the first half of each real log, simulates as many cases as the second half has, and compares
 * the two; Simod's model of the same first half gets the same treatment. The figures do not depend on the machine.
 */
public final class DiscoveryAccuracyBenchmark {
    private static final int REPLICATIONS = 10;

    private DiscoveryAccuracyBenchmark() {}

    /** With {@code train} as the argument, the models are compared with the half that they were discovered from. */
    public static void main(String[] arguments) {
        String half = arguments.length > 0 ? arguments[0] : "test";
        System.out.println("| log | model | pair distance | span distance, h | mean span, h | log's mean span, h |");
        System.out.println("| --- | --- | ---: | ---: | ---: | ---: |");
        for (String name : List.of("academic", "bpic2012")) {
            EventLog held = log(name + "-" + half);
            print(name, "Batchfront", measure(ours(name), held));
            print(name, "Simod", measure(simod(name), held));
        }
    }

    public static EventLog log(String name) {
        return LogReader.read(file(name + ".csv.gz"), LogOptions.DEFAULT, Limits.DEFAULT)
                .log();
    }

    public static LoadedModel ours(String name) {
        return LogModels.discover(file(name + "-train.csv.gz"), LogOptions.DEFAULT)
                .load();
    }

    public static LoadedModel simod(String name) {
        return ModelReader.read(file(name + "-simod/model.bpmn"), file(name + "-simod/parameters.json"));
    }

    public static Fit measure(LoadedModel model, EventLog log) {
        SimulationSettings settings = SimulationSettings.DEFAULT
                .withSize(log.traces().size(), REPLICATIONS)
                .withStart(log.firstArrival())
                .withAllocation(Objects.requireNonNullElse(model.notes().allocation(), Allocation.LONGEST_IDLE));
        Scenario scenario = new Scenario(model.model(), model.batching(BatchOptions.DEFAULT), settings);
        return Fit.of(log, SimulatedLogs.of(Simulator.compile(scenario), model.baseline()));
    }

    private static InputFile file(String name) {
        return InputFile.read(Corpus.path("logs/" + name));
    }

    private static void print(String log, String model, Fit fit) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.3f | %.1f | %.1f | %.1f |%n",
                log,
                model,
                fit.pairDistance(),
                fit.spanDistance() / 3600,
                fit.modelSpans().mean() / 3600,
                fit.logSpans().mean() / 3600);
    }
}
