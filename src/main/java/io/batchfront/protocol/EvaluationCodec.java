package io.batchfront.protocol;

import io.batchfront.model.Warning;
import io.batchfront.simulation.ActivityDiagnosis;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Kpis;
import io.batchfront.simulation.Overload;
import io.batchfront.simulation.Requirement;
import io.batchfront.simulation.Trial;
import java.util.List;

/** Evaluations as bytes, one after the other: the results of a round's chunks, joined, are those of the round. */
public final class EvaluationCodec {
    private static final int REPLICATION_BYTES = (Kpi.ALL.size() + Requirement.MOST + 4) * Double.BYTES;
    private static final int DIAGNOSIS_BYTES = 82;
    private static final int WARNINGS_BYTES = 16_000;

    private EvaluationCodec() {}

    public static byte[] write(List<Evaluation> evaluations) {
        BinaryWriter out = new BinaryWriter();
        for (Evaluation evaluation : evaluations) {
            out.list(evaluation.replications(), EvaluationCodec::writeKpis)
                    .list(evaluation.diagnosis(), EvaluationCodec::writeDiagnosis)
                    .list(evaluation.warnings(), EvaluationCodec::writeWarning)
                    .optional(evaluation.profile(), ProfileCodec::write);
        }
        return out.toBytes();
    }

    public static List<Evaluation> read(byte[] bytes, int count) {
        BinaryReader in = new BinaryReader(bytes);
        List<Evaluation> evaluations = in.repeat(count, EvaluationCodec::readEvaluation);
        if (in.hasMore()) {
            throw new MalformedEventException("expected " + count + " evaluations, but found more");
        }
        return evaluations;
    }

    /** A generous estimate of the size of a trial's evaluation. */
    public static int expectedBytes(Trial trial) {
        int diagnosis = trial.policy().rules().size() * DIAGNOSIS_BYTES;
        return 8
                + trial.replications() * REPLICATION_BYTES
                + switch (trial.detail()) {
                    case KPIS -> 0;
                    case DIAGNOSIS -> diagnosis;
                    case WARNINGS -> diagnosis + WARNINGS_BYTES;
                    case PROFILE -> diagnosis + WARNINGS_BYTES + ProfileCodec.EXPECTED_BYTES;
                };
    }

    private static Evaluation readEvaluation(BinaryReader in) {
        return new Evaluation(
                in.list(EvaluationCodec::readKpis),
                in.list(EvaluationCodec::readDiagnosis),
                in.list(warning -> new Warning.Kind(warning.text()).about(warning.text(), warning.text())),
                in.optional(ProfileCodec::read));
    }

    private static void writeKpis(BinaryWriter out, Kpis kpis) {
        out.real(kpis.finalReleaseShare()).real(kpis.lastLullShare());
        Kpi.ALL.forEach(kpi -> out.real(kpis.get(kpi)));
        out.list(kpis.sharesInTime(), BinaryWriter::real)
                .optional(
                        kpis.overload(),
                        (o, overload) -> o.number(overload.activity()).real(overload.load()));
    }

    private static Kpis readKpis(BinaryReader in) {
        double finalReleaseShare = in.real();
        double lastLullShare = in.real();
        return Kpis.of(kpi -> in.real(), finalReleaseShare, lastLullShare)
                .withSharesInTime(in.list(BinaryReader::real))
                .withOverload(in.optional(overload -> new Overload(overload.integer(), overload.real())));
    }

    private static void writeDiagnosis(BinaryWriter out, ActivityDiagnosis activity) {
        out.number(activity.instances())
                .number(activity.batches())
                .single(activity.waitingTime())
                .single(activity.batchWaitingTime())
                .single(activity.firstMemberWait())
                .single(activity.lastMemberWait())
                .single(activity.processingTime())
                .single(activity.memberDuration())
                .single(activity.idleTime())
                .single(activity.cost())
                .single(activity.utilisation())
                .single(activity.switchShare())
                .single(activity.clusteredShare())
                .single(activity.staffingAtRelease())
                .single(activity.pausedShare())
                .single(activity.firstToWindow())
                .single(activity.lastToWindow())
                .number(activity.enablementPeak().slot())
                .single(activity.enablementPeak().share())
                .number(activity.startPeak().slot())
                .single(activity.startPeak().share());
    }

    private static ActivityDiagnosis readDiagnosis(BinaryReader in) {
        return new ActivityDiagnosis(
                in.integer(),
                in.integer(),
                in.single(),
                in.single(),
                in.single(),
                in.single(),
                in.single(),
                in.single(),
                in.single(),
                in.single(),
                in.single(),
                in.single(),
                in.single(),
                in.single(),
                in.single(),
                in.single(),
                in.single(),
                new ActivityDiagnosis.Peak(in.integer(), in.single()),
                new ActivityDiagnosis.Peak(in.integer(), in.single()));
    }

    private static void writeWarning(BinaryWriter out, Warning warning) {
        out.text(warning.kind().key()).text(warning.subject()).text(warning.text());
    }
}
