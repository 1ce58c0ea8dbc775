package io.batchfront.benchmark;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.api.ModelSource;
import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ModelReader;
import io.batchfront.format.json.Json;
import io.batchfront.model.SimulationModel;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Constraints;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Policy;
import io.batchfront.search.Objectives;
import io.batchfront.search.Optimization;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.StrategyKind;
import io.batchfront.search.compare.Contender;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.testing.Corpus;
import java.util.Collections;

/** The corpus models as search problems, with no constraints and no baseline rules. */
final class CorpusProblems {
    static final Objectives PAPER = new Objectives(Kpi.WAITING_AND_IDLE_TIME, Kpi.PROCESSING_TIME);
    static final Objectives DEFAULT = new Objectives(Kpi.CASE_CYCLE_TIME, Kpi.COST);

    private CorpusProblems() {}

    static SimulationModel model(String name) {
        return loaded(name).model();
    }

    static LoadedModel loaded(String name) {
        return ModelReader.read(
                InputFile.read(Corpus.path(name + "/model.bpmn")),
                InputFile.read(Corpus.path(name + "/parameters.json")));
    }

    static Optimization of(
            SimulationModel model,
            Execution execution,
            SimulationSettings size,
            Objectives objectives,
            SearchSettings search) {
        int activities = model.activities().size();
        return new Optimization(
                Scenario.of(model, BatchOptions.DEFAULT.withExecution(execution), size),
                Policy.none(activities),
                Collections.nCopies(activities, Constraints.NONE),
                objectives,
                search);
    }

    static int argument(String[] args, int index, int fallback) {
        return args.length > index ? Integer.parseInt(args[index]) : fallback;
    }

    static SearchSettings search(StrategyKind strategy, int budget) {
        return new Contender(strategy, true, budget).applyTo(SearchSettings.DEFAULT);
    }

    /** Without an id, and at the default settings. */
    static ObjectNode request(String name) {
        return Json.object()
                .set(
                        "model",
                        ModelSource.InlineModel.of(
                                        InputFile.read(Corpus.path(name + "/model.bpmn")),
                                        InputFile.read(Corpus.path(name + "/parameters.json")))
                                .toJson());
    }
}
