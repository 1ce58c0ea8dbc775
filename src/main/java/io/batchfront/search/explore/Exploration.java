package io.batchfront.search.explore;

import io.batchfront.model.Warning;
import io.batchfront.policy.Policy;
import io.batchfront.search.Member;
import io.batchfront.search.Members;
import io.batchfront.search.Objectives;
import io.batchfront.search.Optimization;
import io.batchfront.search.Progress;
import io.batchfront.search.Round;
import io.batchfront.search.Search;
import io.batchfront.search.SearchWarnings;
import io.batchfront.search.finish.Experiment;
import io.batchfront.search.finish.FinishingPlan;
import io.batchfront.search.front.Fronts;
import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.front.Point;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.PolicySpace;
import io.batchfront.search.space.ProcessProfile;
import io.batchfront.search.space.RandomStream;
import io.batchfront.search.strategy.Proposals;
import io.batchfront.search.strategy.SearchContext;
import io.batchfront.search.strategy.Strategy;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Staffing;
import io.batchfront.simulation.Trial;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a search that spends the budget: the baseline first, then whatever the strategy proposes. */
public final class Exploration implements Search {
    private static final int ROUNDS_IN_FLIGHT = 2;
    private static final int NARROWEST_ROUND = 8;
    private static final int WIDEST_ROUND = 128;
    /** A large budget can afford wide rounds from its start. */
    private static final int WIDEST_FIRST_ROUND = 64;
    /** A round is this part of the policies tried so far: early on, each result changes what is worth trying. */
    private static final int ROUND_DIVISOR = 16;

    private static final int TRIED_PER_FINALIST = 4;

    private final Optimization optimization;
    private final Simulator simulator;
    private final PolicySpace space;
    private final List<Warning> warnings;
    private final TriedPolicies tried = new TriedPolicies();
    private final Deque<OpenRound> open = new ArrayDeque<>();
    private final History history = new History();
    private final Shortlist shortlist = new Shortlist();
    private final ParetoFront<Candidate> front = shortlist.front();

    private @Nullable Evaluation baseline;
    private @Nullable Strategy strategy;
    private double maxFinalRelease = Double.POSITIVE_INFINITY;
    private int rounds;
    private int evaluated;
    private boolean awaitsResults;
    private boolean stopped;

    public Exploration(Optimization optimization, Simulator simulator) {
        this.optimization = optimization;
        this.simulator = simulator;
        this.space = new PolicySpace(
                optimization.baseline(),
                optimization.constraints(),
                optimization.scenario().batching());
        this.warnings = List.copyOf(SearchWarnings.ofSetUp(optimization, space));
    }

    @Override
    public Optional<Round> ask() {
        if (awaitsResults || open.size() >= ROUNDS_IN_FLIGHT) {
            return Optional.empty();
        }
        OpenRound round = new OpenRound();
        if (tried.size() == 0) {
            round.offer(optimization.baseline(), Trial.Detail.WARNINGS, this::measured);
            round.offer(space.start(), Trial.Detail.DIAGNOSIS, this::begin);
        } else if (strategy != null && !stopped && round.hasRoom()) {
            strategy.propose(round);
        }
        // Asking a strategy again before it has learnt anything would draw numbers, and spoil a replay.
        awaitsResults = round.trials.isEmpty();
        if (awaitsResults) {
            return Optional.empty();
        }
        open.add(round);
        return Optional.of(new Round(rounds++, List.copyOf(round.trials)));
    }

    @Override
    public void tell(List<Evaluation> evaluations) {
        Experiment.expect(open.isEmpty() ? 0 : open.element().trials.size(), evaluations);
        OpenRound round = open.remove();
        for (int index = 0; index < evaluations.size(); index++) {
            Evaluation evaluation = evaluations.get(index);
            Point point = optimization.objectives().of(evaluation);
            Candidate result = new Candidate(
                    round.trials.get(index).policy(),
                    point.time(),
                    point.cost(),
                    FinalRelease.share(evaluation) <= maxFinalRelease,
                    evaluation);
            round.answers.get(index).accept(result);
            // A baseline outside the space comes before the start, and so before there is a strategy.
            if (result.admissible() && strategy != null) {
                shortlist.add(result);
            }
        }
        evaluated += evaluations.size();
        awaitsResults = false;
        history.add(evaluated, hypervolume());
    }

    private void measured(Candidate result) {
        baseline = result.evaluation();
        if (result.policy().equals(space.start())) {
            begin(result);
        }
    }

    private void begin(Candidate start) {
        maxFinalRelease = Math.max(FinalRelease.MAX_SHARE, FinalRelease.share(start.evaluation()));
        List<Staffing> staffing = IntStream.range(0, optimization.constraints().size())
                .mapToObj(simulator::staffing)
                .toList();
        SearchContext context = new SearchContext(
                new ProcessProfile(space, staffing, simulator.arrivalSeconds(), start.evaluation()),
                start,
                front,
                shortlist.runnersUp(),
                optimization.objectives().scale(Objects.requireNonNull(baseline)),
                new RandomStream(optimization.scenario().settings().seed()),
                optimization.search().budget());
        strategy = space.batchable().isEmpty() ? round -> {} : Strategies.create(optimization, context);
    }

    @Override
    public void wrapUp() {
        stopped = true;
    }

    @Override
    public boolean isFinished() {
        return awaitsResults && open.isEmpty();
    }

    @Override
    public Progress progress() {
        if (baseline == null) {
            return new Progress(Progress.Phase.SEARCHING, 0, null, List.of(), 0, List.of(), warnings);
        }
        Objectives objectives = optimization.objectives();
        List<Candidate> shown = Fronts.thin(front.members(), FinishingPlan.MAX_MEMBERS);
        int knee = shown.isEmpty() ? -1 : Fronts.knee(shown, objectives.scale(baseline));
        List<Member> members = IntStream.range(0, shown.size())
                .mapToObj(index -> Members.provisional(
                        shown.get(index).policy(), shown.get(index).evaluation(), objectives, index == knee))
                .toList();
        return new Progress(
                Progress.Phase.SEARCHING,
                evaluated,
                Members.provisional(optimization.baseline(), baseline, objectives, false),
                members,
                hypervolume(),
                history.points(),
                Stream.concat(warnings.stream(), baseline.warnings().stream()).toList());
    }

    public PolicySpace space() {
        return space;
    }

    public int evaluated() {
        return evaluated;
    }

    /** The policies that deserve a second look; runners-up only while they are few beside all that were tried. */
    public List<Policy> finalists(int limit) {
        // With a budget of one, only a baseline outside the space may have been simulated.
        return front.members().isEmpty()
                ? List.of(space.start())
                : shortlist.policies(limit, evaluated / TRIED_PER_FINALIST);
    }

    public List<Candidate> front() {
        return front.members();
    }

    private double hypervolume() {
        return baseline == null
                ? 0
                : Fronts.squeezedHypervolume(
                        front.members(), optimization.objectives().scale(baseline));
    }

    private int roundSize() {
        Integer given = optimization.search().roundSize();
        int narrowest = Math.max(
                NARROWEST_ROUND,
                Math.min(WIDEST_FIRST_ROUND, optimization.search().budget() / (8 * ROUND_DIVISOR)));
        int size = given == null
                ? Math.max(narrowest, Math.min(WIDEST_ROUND, tried.size() / ROUND_DIVISOR))
                : Math.max(given, tried.size() == 0 ? 2 : 1);
        return Math.min(size, optimization.search().budget() - tried.size());
    }

    private final class OpenRound implements Proposals {
        private final int size = roundSize();
        private final List<Trial> trials = new ArrayList<>();
        private final List<Consumer<Candidate>> answers = new ArrayList<>();

        @Override
        public boolean hasRoom() {
            return trials.size() < size;
        }

        @Override
        public boolean isNew(Policy policy) {
            return !tried.contains(policy);
        }

        @Override
        public boolean offer(Policy policy, Trial.Detail detail, Consumer<Candidate> answer) {
            if (!hasRoom() || !tried.add(policy)) {
                return false;
            }
            trials.add(new Trial(policy, 0, optimization.scenario().settings().replications(), detail));
            answers.add(answer);
            return true;
        }
    }
}
