package io.batchfront.search.strategy.auto;

import io.batchfront.model.ProcessGraph;
import io.batchfront.policy.Policy;
import io.batchfront.search.heuristic.Observation;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.RandomStream;
import io.batchfront.search.strategy.Proposals;
import io.batchfront.search.strategy.SearchContext;
import io.batchfront.search.strategy.Strategy;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Trial;
import java.util.List;
import java.util.function.Consumer;

/** Seeds the front, then varies its members, choosing how and where by the hypervolume that each choice has gained. */
public final class Auto implements Strategy {
    private static final int MOST_SEEDS = 256;
    private static final int BUDGET_PER_SEED = 4;
    /** Diagnoses pay most early on, and make a result several times as large to send and to store. */
    private static final int MOST_DIAGNOSED = 1024;

    private static final double RUNNER_UP_SHARE = 0.4;
    /** So many known policies in a row mean that there is nothing new to try. */
    private static final int MAX_REPEATS = 500;

    private final SearchContext context;
    private final Variations variations;
    private final RuleRecombination recombination;
    private final Bandit kinds;
    private final Bandit activities;
    private int seedsLeft;
    private int offered;

    public Auto(SearchContext context, ProcessGraph graph, Kpi time, Kpi cost) {
        this.context = context;
        double[] stakes = new double[graph.activities().size()];
        double[] frequencies = new double[stakes.length];
        for (Observation at : Observation.of(context.profile(), context.start())) {
            stakes[at.activity()] = cost.unit() == Kpi.Unit.MONEY ? at.costShare() : at.workShare();
            frequencies[at.activity()] = at.frequencyShare();
        }
        List<Integer> batchable = context.space().batchable();
        this.recombination = new RuleRecombination(context, time, cost);
        this.variations = new Variations(context, stakes, Upstream.order(graph), recombination);
        this.kinds = new Bandit(Variations.Kind.ALL.stream()
                .mapToDouble(Variations.Kind::promise)
                .toArray());
        // An activity that never ran in the baseline keeps a small chance.
        this.activities = new Bandit(batchable.stream()
                .mapToDouble(activity ->
                        Math.sqrt(stakes[activity] + 0.02 / batchable.size()) + Math.sqrt(frequencies[activity]) / 2)
                .toArray());
        this.seedsLeft = Math.min(MOST_SEEDS, context.budget() / BUDGET_PER_SEED);
    }

    @Override
    public void propose(Proposals round) {
        for (; round.hasRoom() && seedsLeft > 0; seedsLeft--) {
            offer(round, variations.seed(), result -> {});
        }
        kinds.update();
        activities.update();
        ParentSelection selection = new ParentSelection(context);
        for (int repeats = 0; round.hasRoom() && repeats < MAX_REPEATS; ) {
            repeats = vary(round, selection) ? 0 : repeats + 1;
        }
    }

    /** Under noise the front is partly chance, so those just behind it are as good a start. */
    private Candidate parent(ParentSelection selection, RandomStream random) {
        Candidate member = selection.member(random);
        List<Candidate> behind = context.runnersUp().members();
        if (behind.isEmpty() || !random.chance(RUNNER_UP_SHARE)) {
            return member;
        }
        int place = context.runnersUp().placeOf(member.time()) - random.below(2);
        return behind.get(Math.max(0, Math.min(behind.size() - 1, place)));
    }

    private boolean vary(Proposals round, ParentSelection selection) {
        RandomStream random = context.random();
        Variations.Kind kind = Variations.Kind.ALL.get(kinds.choose(random));
        int arm = activities.choose(random);
        int activity = context.space().batchable().get(arm);
        Candidate parent = parent(selection, random);
        return offer(round, variations.vary(kind, parent, activity, selection), result -> {
            // The root keeps one lucky jump from deciding everything.
            double reward = Math.sqrt(Rewards.of(context, result));
            kinds.reward(kind.ordinal(), reward);
            if (kind.changesOneActivity()) {
                activities.reward(arm, reward);
                if (reward > 0) {
                    variations.succeeded(activity, result.policy());
                }
            }
        });
    }

    private boolean offer(Proposals round, Policy policy, Consumer<Candidate> answer) {
        Trial.Detail detail = offered < MOST_DIAGNOSED ? Trial.Detail.DIAGNOSIS : Trial.Detail.KPIS;
        boolean taken = round.offer(policy, detail, answer.andThen(recombination::add));
        offered += taken ? 1 : 0;
        return taken;
    }
}
