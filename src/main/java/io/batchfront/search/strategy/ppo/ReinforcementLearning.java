package io.batchfront.search.strategy.ppo;

import io.batchfront.policy.Policy;
import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.heuristic.Observation;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.strategy.Proposals;
import io.batchfront.search.strategy.SearchContext;
import io.batchfront.search.strategy.Strategy;
import io.batchfront.simulation.Trial;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The search as PPO's environment. An episode starts on the front, and each of its steps changes one rule. */
public final class ReinforcementLearning implements Strategy {
    static final double DOMINATES_FRONT = 10;
    static final double ENTERS_FRONT = 1;
    static final double MISSES_FRONT = -1;
    /** An episode ends after this many steps in a row that miss the front. */
    private static final int PATIENCE = 3;
    /** After this many starts in a row with every action masked, the round stays as it is. */
    private static final int MAX_DEAD_STARTS = 50;

    private record Episode(Candidate at, int misses) {}

    private final SearchContext context;
    private final Actions actions;
    private final Agent agent;
    /** Those whose last step has been answered. */
    private final Deque<Episode> episodes = new ArrayDeque<>();

    public ReinforcementLearning(SearchContext context, Actions actions) {
        this.context = context;
        this.actions = actions;
        this.agent =
                new Agent(States.size(context), context.space().batchable().size() * actions.kinds(), context.random());
    }

    @Override
    public void propose(Proposals round) {
        while (round.hasRoom() && !episodes.isEmpty()) {
            step(episodes.remove(), round);
        }
        for (int dead = 0; round.hasRoom() && dead < MAX_DEAD_STARTS; ) {
            dead = step(new Episode(context.random().oneOf(context.front().members()), 0), round) ? 0 : dead + 1;
        }
    }

    private boolean step(Episode episode, Proposals round) {
        int kinds = actions.kinds();
        Map<Integer, Observation> seen = new TreeMap<>();
        for (Observation at : Observation.of(context.profile(), episode.at())) {
            seen.put(Collections.binarySearch(context.space().batchable(), at.activity()), at);
        }
        BitSet allowed = new BitSet();
        seen.forEach((place, at) -> {
            for (int kind = 0; kind < kinds; kind++) {
                allowed.set(place * kinds + kind, actions.applies(kind, at));
            }
        });
        double[] state = States.of(context, episode.at());
        while (!allowed.isEmpty()) {
            Decision decision = agent.decide(state, allowed.stream().toArray());
            Observation at = Objects.requireNonNull(seen.get(decision.action() / kinds));
            List<Policy> untried = actions
                    .outcomes(decision.action() % kinds, episode.at().policy(), at)
                    .stream()
                    .filter(round::isNew)
                    .toList();
            if (!untried.isEmpty()) {
                return round.offer(
                        context.random().oneOf(untried),
                        Trial.Detail.DIAGNOSIS,
                        result -> learn(episode, decision, result));
            }
            // An action that leads only to known policies does not apply either.
            allowed.clear(decision.action());
        }
        return false;
    }

    private void learn(Episode episode, Decision decision, Candidate result) {
        double reward = reward(context.front(), result);
        int misses = reward > 0 ? 0 : episode.misses() + 1;
        // Running out of patience cuts an episode short; its last state still has a value.
        agent.learn(decision, reward, States.of(context, result));
        if (misses < PATIENCE) {
            episodes.add(new Episode(result, misses));
        }
    }

    static double reward(ParetoFront<Candidate> front, Candidate result) {
        if (!result.admissible() || front.covers(result)) {
            return MISSES_FRONT;
        }
        return front.members().stream().allMatch(result::dominates) ? DOMINATES_FRONT : ENTERS_FRONT;
    }
}
