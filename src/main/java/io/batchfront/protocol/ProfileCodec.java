package io.batchfront.protocol;

import io.batchfront.simulation.RunProfile;
import io.batchfront.simulation.SimulationReport;

/** A run's profile as bytes. */
final class ProfileCodec {

    /** With twenty full timelines and a thousand teams. */
    static final int EXPECTED_BYTES = 400_000;

    private ProfileCodec() {}

    static void write(BinaryWriter out, RunProfile profile) {
        out.list(profile.cycleTimes(), BinaryWriter::real)
                .list(
                        profile.teams(),
                        (teams, team) ->
                                teams.text(team.name()).number(team.resources()).real(team.utilisation()))
                .number(profile.timeline().from())
                .list(profile.timeline().activities(), ProfileCodec::writeActivity);
    }

    static RunProfile read(BinaryReader in) {
        return new RunProfile(
                in.list(BinaryReader::real),
                in.list(team -> new SimulationReport.TeamFigures(team.text(), team.integer(), team.real())),
                new RunProfile.Timeline(in.integer(), in.list(ProfileCodec::readActivity)));
    }

    private static void writeActivity(BinaryWriter out, RunProfile.ActivityTimeline timeline) {
        out.number(timeline.activity())
                .list(timeline.waiting(), (counts, count) -> counts.number(count))
                .list(
                        timeline.batches(),
                        (batches, batch) -> batches.number(batch.at()).number(batch.size()));
    }

    private static RunProfile.ActivityTimeline readActivity(BinaryReader in) {
        return new RunProfile.ActivityTimeline(
                in.integer(),
                in.list(BinaryReader::integer),
                in.list(batch -> new RunProfile.BatchStart(batch.integer(), batch.integer())));
    }
}
