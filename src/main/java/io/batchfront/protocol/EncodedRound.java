package io.batchfront.protocol;

import io.batchfront.search.Round;
import io.batchfront.simulation.Trial;
import java.util.List;

/**
 * A round as bytes, from which chunks of any size can be cut. Its fingerprint covers all that its results depend on, so
 * a result or a stored round that bears it is the right one, whoever asked for it and when.
 */
public final class EncodedRound {
    private final ScenarioRef scenario;
    private final byte[] bytes;
    private final int[] trialStarts;
    private final Digest fingerprint;

    /** @param searchVersion of the search that asked, since a replay holds only for the same one */
    public EncodedRound(ScenarioRef scenario, int searchVersion, Round round) {
        this.scenario = scenario;
        BinaryWriter out = new BinaryWriter();
        ProtocolVersion.CURRENT.write(out);
        out.number(searchVersion).digest(scenario.id()).number(round.number());
        List<Trial> trials = round.trials();
        trialStarts = new int[trials.size() + 1];
        for (int i = 0; i < trials.size(); i++) {
            trialStarts[i] = out.size();
            TrialCodec.write(out, trials.get(i));
        }
        trialStarts[trials.size()] = out.size();
        bytes = out.toBytes();
        fingerprint = Digest.of(bytes);
    }

    public Digest fingerprint() {
        return fingerprint;
    }

    public int trialBytes(int trial) {
        return trialStarts[trial + 1] - trialStarts[trial];
    }

    public Chunk chunk(ChunkId id, long delivery, long modelOffset) {
        BinaryWriter body = new BinaryWriter();
        scenario.write(body);
        body.raw(bytes, trialStarts[id.firstTrial()], trialStarts[id.firstTrial() + id.trials()]);
        return new Chunk(id, delivery, ProtocolVersion.CURRENT, modelOffset, body.toBytes());
    }
}
