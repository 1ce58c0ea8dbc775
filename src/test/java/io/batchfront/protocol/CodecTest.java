package io.batchfront.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.format.InputFile;
import io.batchfront.format.ModelReader;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Policy;
import io.batchfront.search.Round;
import io.batchfront.simulation.Allocation;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpis;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import io.batchfront.testing.Corpus;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
    @Test
    void aModelWithEveryKindOfPartComesBackEqual() {
        SimulationModel model = MessageSamples.model();

        assertThat(PackedModel.of(model).unpack()).contains(model);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sepsis", "fuzzy"})
    void aRealModelSimulatesAlikeAfterItsJourney(String name) {
        SimulationModel model = ModelReader.read(
                        InputFile.read(Corpus.path(name + "/model.bpmn")),
                        InputFile.read(Corpus.path(name + "/parameters.json")))
                .model();
        SimulationModel arrived = PackedModel.of(model).unpack().orElseThrow();
        Trial trial = new Trial(Policy.none(model.activities().size()), 0, 1, Trial.Detail.WARNINGS);
        Function<SimulationModel, Evaluation> simulate = each -> Simulator.compile(
                        Scenario.of(each, BatchOptions.DEFAULT, SimulationSettings.DEFAULT.withSize(50, 1)))
                .evaluate(trial);

        assertThat(arrived).isEqualTo(model);
        assertThat(simulate.apply(arrived)).isEqualTo(simulate.apply(model));
    }

    @Test
    void aDamagedModelIsNoModel() {
        PackedModel packed = PackedModel.of(MessageSamples.model());

        assertThat(new PackedModel(new Digest(1, 2), packed.parts()).unpack()).isEmpty();
        assertThat(new PackedModel(packed.id(), List.of(new ModelPart(packed.id(), 0, 1, new byte[9]))).unpack())
                .isEmpty();
    }

    @Test
    void aChunkCarriesItsScenarioAndItsSliceOfTheRound() {
        Scenario scenario = MessageSamples.scenario(Allocation.EARLIEST_START);
        List<Trial> trials = MessageSamples.trials();
        EncodedRound round = new EncodedRound(ScenarioRef.of(scenario, new Digest(1, 2)), 1, new Round(4, trials));

        Chunk chunk = Chunk.read(
                round.chunk(new ChunkId(round.fingerprint(), 1, 2), 9, 77).toBytes());

        assertThat(chunk.work().trials()).isEqualTo(trials.subList(1, 3));
        assertThat(chunk.work().scenario().with(scenario.model())).isEqualTo(scenario);
        assertThat(List.of(chunk.delivery(), chunk.modelOffset())).containsExactly(9L, 77L);
    }

    @Test
    void anEvaluationKeepsEveryBitAndFitsItsEstimate() {
        List<Evaluation> evaluations = MessageSamples.evaluations();

        assertThat(EvaluationCodec.read(EvaluationCodec.write(evaluations), 2)).isEqualTo(evaluations);
        assertThat(EvaluationCodec.write(evaluations.subList(0, 1)).length)
                .isLessThanOrEqualTo(
                        EvaluationCodec.expectedBytes(new Trial(MessageSamples.POLICY, 0, 2, Trial.Detail.DIAGNOSIS)));
    }

    /** Workers and coordinators of different releases rely on these bytes to learn that they differ. */
    @Test
    void theEnvelopesNeverChange() {
        ChunkId id = new ChunkId(new Digest(1, 2), 3, 300);
        String head = "00000000000000010000000000000002" + "03" + "ac02" + "05" + "0607";

        assertThat(new Chunk(id, 5, new ProtocolVersion(6, 7), 8, new byte[] {9}).toBytes())
                .asHexString()
                .isEqualToIgnoringCase(head + "08" + "0109");
        assertThat(new ChunkResult(id, 5, new ProtocolVersion(6, 7), ChunkOutcome.OTHER_VERSION, new byte[] {9})
                        .toBytes())
                .asHexString()
                .isEqualToIgnoringCase(head + "03" + "0109");
    }

    @Test
    void damagedResultsFailInOneWayOnly() {
        Kpis kpis = Kpis.of(kpi -> 1 + kpi.ordinal(), 0, 0);
        byte[] body = EvaluationCodec.write(List.of(new Evaluation(
                List.of(kpis), List.of(), List.of(new Warning.Kind("some").about("Oven", "a warning")))));
        byte[] whole = new ChunkResult(
                        new ChunkId(new Digest(1, 2), 0, 1), 0, ProtocolVersion.CURRENT, ChunkOutcome.EVALUATED, body)
                .toBytes();
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            byte[] damaged = whole.clone();
            int at = random.nextInt(whole.length);
            Arrays.fill(damaged, at, Math.min(whole.length, at + 1 + random.nextInt(6)), (byte) random.nextInt());
            try {
                ChunkResult.read(damaged).evaluations();
            } catch (MalformedEventException expected) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
