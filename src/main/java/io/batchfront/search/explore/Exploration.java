package io.batchfront.search.explore;

import io.batchfront.policy.Policy;
import io.batchfront.search.Progress;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.SearchWarnings;
import io.batchfront.search.StrategyKind;
import io.batchfront.search.phase.Breadth;
import io.batchfront.search.phase.Evaluations;
import io.batchfront.search.phase.OpenRounds;
import io.batchfront.search.phase.SearchPhase;
import io.batchfront.search.phase.SearchState;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.ProcessProfile;
import io.batchfront.search.space.RandomStream;
import io.batchfront.search.strategy.Proposals;
import io.batchfront.search.strategy.SearchContext;
import io.batchfront.search.strategy.Strategy;
import io.batchfront.search.strategy.auto.Rewards;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Staffing;
import io.batchfront.simulation.Trial;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Simulates what the strategy proposes, until the budget or the time is spent or the front no longer improves. */
public final class Exploration implements SearchPhase {

    /** A large budget can afford wide rounds from its start. */
    private static final int WIDEST_FIRST_ROUND = 64;
    /** A round is this part of the policies tried so far: early on, each result changes what is worth trying. */
    private static final int ROUND_DIVISOR = 16;

    /** A race takes up to three rounds to tell, so its rounds are narrower. */
    private static final int RACING_ROUND_DIVISOR = 32;

    private final SearchState state;
    private final SearchSettings settings;
    private final Archive archive;
    private final SearchContext context;
    private final Strategy strategy;
    private final Race race;
    private final Convergence convergence;

    /** How many rounds had been answered at the last milestone, and when the strategy last had nothing to propose. */
    private int markedAt;

    private int exhaustedAt;
    private boolean converged;

    public Exploration(SearchState state, Simulator simulator) {
        this.state = state;
        this.settings = state.optimization().search();
        this.archive = state.archive();
        // With a budget of one, only a baseline outside the space may have been simulated.
        Policy first = archive.front().isEmpty() ? state.optimization().baseline() : state.start();
        Candidate start = state.candidate(first, state.starts().of(first, state.replications()));

        this.context = context(start, simulator);
        this.strategy = archive.front().isEmpty() || state.space().batchable().isEmpty()
                ? round -> {}
                : Strategies.create(state.optimization(), context);
        this.race = new Race(state, context);
        this.convergence = new Convergence(state.space().batchable().size());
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
                state.objectives().scale(state.baseline().orElseThrow()),
                new RandomStream(state.optimization().scenario().settings().seed()),
                settings.budget(),
                state.feasibility().hasRequirements());
    }

    @Override
    public boolean advance() {
        OpenRounds rounds = state.rounds();
        if (markedAt < rounds.answered()) {
            markedAt = rounds.answered();
            archive.markMilestone(context.scale());
            converged |= settings.stopsByItself() && convergence.isReached();
        }
        // Asking a strategy again before it has learnt anything would draw numbers, and spoil a replay.
        if (rounds.inFlight() < state.breadth().roundsInFlight() && exhaustedAt < rounds.answered() && !fillRound()) {
            exhaustedAt = rounds.answered();
        }
        if (!rounds.isIdle()) {
            return false;
        }
        state.endExploration();
        if (state.isHurried() && !converged && archive.evaluated() < settings.budget()) {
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
        if (!state.isHurried() && !converged && round.hasRoom()) {
            strategy.propose(round);
        }
        return round.taken > 0;
    }

    private int roundSize() {
        int tried = archive.tried().size();
        // A search that stops by itself may never come near its budget.
        int certain = settings.stopsByItself() ? 0 : settings.budget();
        int narrowest =
                Math.max(state.breadth().narrowestRound(), Math.min(WIDEST_FIRST_ROUND, certain / (8 * ROUND_DIVISOR)));
        int size = Objects.requireNonNullElse(
                settings.roundSize(),
                Math.max(
                        narrowest,
                        Math.min(Breadth.WIDEST_ROUND, tried / (isRacing() ? RACING_ROUND_DIVISOR : ROUND_DIVISOR))));
        return Math.min(size, settings.budget() - tried);
    }

    /** The other strategies are the paper's and its baselines, which give every policy the same simulation. */
    private boolean isRacing() {
        return settings.strategy() == StrategyKind.AUTO;
    }

    private void simulated(Policy policy, Evaluation evaluation, Consumer<Candidate> answer) {
        int had = evaluation.replications().size();
        boolean complete = had == state.replications();
        Candidate result = new Candidate(
                policy,
                complete ? state.candidate(policy, evaluation).fitness() : race.estimate(policy, evaluation),
                state.isAdmissible(evaluation),
                evaluation);
        int next = complete ? 0 : race.nextRung(result);
        if (next > 0) {
            state.rounds()
                    .order(
                            new Trial(policy, had, next - had, Trial.Detail.KPIS),
                            more -> simulated(policy, Evaluations.joined(evaluation, more), answer));
            return;
        }
        archive.count();
        if (settings.stopsByItself()) {
            convergence.record(complete ? Rewards.of(context, result) : 0);
        }
        answer.accept(result);
        if (complete && result.admissible()) {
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
            return !archive.tried().contains(state.limit().enforce(policy));
        }

        @Override
        public boolean offer(Policy proposed, Trial.Detail detail, Consumer<Candidate> answer) {
            Policy policy = state.limit().enforce(proposed);
            if (!hasRoom() || !state.isPlainEnough(policy) || !archive.tried().add(policy)) {
                return false;
            }
            taken++;
            state.rounds()
                    .order(
                            new Trial(policy, 0, isRacing() ? 1 : state.replications(), detail),
                            evaluation -> simulated(policy, evaluation, answer));
            return true;
        }
    }
}
