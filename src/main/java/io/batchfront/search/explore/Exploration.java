package io.batchfront.search.explore;

import io.batchfront.policy.Policy;
import io.batchfront.search.Progress;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.SearchWarnings;
import io.batchfront.search.front.Point;
import io.batchfront.search.front.Scale;
import io.batchfront.search.phase.OpenRounds;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.ProcessProfile;
import io.batchfront.search.space.RandomStream;
import io.batchfront.search.strategy.Proposals;
import io.batchfront.search.strategy.SearchContext;
import io.batchfront.search.strategy.Strategy;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Staffing;
import io.batchfront.simulation.Trial;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Spends the budget on whatever the strategy proposes. */
public final class Exploration implements SearchPhase {
    private static final int ROUNDS_IN_FLIGHT = 2;
    private static final int NARROWEST_ROUND = 8;
    private static final int WIDEST_ROUND = 128;
    /** A large budget can afford wide rounds from its start. */
    private static final int WIDEST_FIRST_ROUND = 64;
    /** A round is this part of the policies tried so far: early on, each result changes what is worth trying. */
    private static final int ROUND_DIVISOR = 16;

    private final SearchState state;
    private final SearchSettings settings;
    private final Archive archive;
    private final Scale scale;
    private final Strategy strategy;
    private final double maxFinalRelease;

    /** How many rounds had been answered at the last milestone, and when the strategy last had nothing to propose. */
    private int markedAt;

    private int exhaustedAt;

    public Exploration(SearchState state, Simulator simulator) {
        this.state = state;
        this.settings = state.optimization().search();
        this.archive = state.archive();
        this.scale = state.objectives().scale(state.baseline().orElseThrow());
        // With a budget of one, only a baseline outside the space may have been simulated.
        Optional<Candidate> start = archive.front().stream().findFirst();
        this.maxFinalRelease = Math.max(
                FinalRelease.MAX_SHARE,
                start.map(Candidate::evaluation).map(FinalRelease::share).orElse(0.0));
        this.strategy = start.filter(unused -> !state.space().batchable().isEmpty())
                .map(first -> Strategies.create(state.optimization(), context(first, simulator)))
                .orElse(round -> {});
    }

    private SearchContext context(Candidate start, Simulator simulator) {
        List<Staffing> staffing = IntStream.range(
                        0, state.optimization().constraints().size())
                .mapToObj(simulator::staffing)
                .toList();
        return new SearchContext(
                new ProcessProfile(
                        state.space(),
                        staffing,
                        simulator.arrivalSeconds(),
                        simulator.scenario().urgent() != null,
                        start.evaluation()),
                start,
                archive.shortlist().front(),
                archive.shortlist().runnersUp(),
                scale,
                new RandomStream(state.optimization().scenario().settings().seed()),
                settings.budget());
    }

    @Override
    public boolean advance() {
        OpenRounds rounds = state.rounds();
        if (markedAt < rounds.answered()) {
            markedAt = rounds.answered();
            archive.markMilestone(scale);
        }
        // Asking a strategy again before it has learnt anything would draw numbers, and spoil a replay.
        if (rounds.inFlight() < ROUNDS_IN_FLIGHT && exhaustedAt < rounds.answered() && !fillRound()) {
            exhaustedAt = rounds.answered();
        }
        if (!rounds.isIdle()) {
            return false;
        }
        state.endExploration();
        if (state.isHurried() && archive.evaluated() < settings.budget()) {
            state.warnings().add(SearchWarnings.ofTimeLimit(archive.evaluated(), settings.budget()));
        }
        return true;
    }

    @Override
    public Progress.Phase label() {
        return Progress.Phase.SEARCHING;
    }

    /** Whether anything was ordered. */
    private boolean fillRound() {
        NewRound round = new NewRound();
        if (!state.isHurried() && round.hasRoom()) {
            strategy.propose(round);
        }
        return round.taken > 0;
    }

    private int roundSize() {
        int tried = archive.tried().size();
        int narrowest =
                Math.max(NARROWEST_ROUND, Math.min(WIDEST_FIRST_ROUND, settings.budget() / (8 * ROUND_DIVISOR)));
        int size = Objects.requireNonNullElse(
                settings.roundSize(), Math.max(narrowest, Math.min(WIDEST_ROUND, tried / ROUND_DIVISOR)));
        return Math.min(size, settings.budget() - tried);
    }

    private void record(Policy policy, Evaluation evaluation, Consumer<Candidate> answer) {
        Point point = state.objectives().of(evaluation);
        Candidate result = new Candidate(
                policy, point.time(), point.cost(), FinalRelease.share(evaluation) <= maxFinalRelease, evaluation);
        archive.count();
        answer.accept(result);
        if (result.admissible()) {
            archive.shortlist().add(result);
        }
    }

    private final class NewRound implements Proposals {
        private final int size = roundSize();
        private int taken;

        @Override
        public boolean hasRoom() {
            return taken < size;
        }

        @Override
        public boolean isNew(Policy policy) {
            return !archive.tried().contains(policy);
        }

        @Override
        public boolean offer(Policy policy, Trial.Detail detail, Consumer<Candidate> answer) {
            if (!hasRoom() || !archive.tried().add(policy)) {
                return false;
            }
            taken++;
            state.rounds()
                    .order(
                            new Trial(policy, 0, state.replications(), detail),
                            evaluation -> record(policy, evaluation, answer));
            return true;
        }
    }
}
