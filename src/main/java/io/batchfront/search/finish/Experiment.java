package io.batchfront.search.finish;

import io.batchfront.policy.Policy;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Trial;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Policies that are simulated in one round on the same replications, each only once. */
public final class Experiment {
    private final Map<Policy, Integer> places = new LinkedHashMap<>();
    private final int firstReplication;
    private final int replications;
    private final Trial.Detail detail;
    private List<Evaluation> evaluations = List.of();

    public Experiment(int firstReplication, int replications, Trial.Detail detail) {
        this.firstReplication = firstReplication;
        this.replications = replications;
        this.detail = detail;
    }

    public void add(Policy policy) {
        places.putIfAbsent(policy, places.size());
    }

    public boolean isEmpty() {
        return places.isEmpty();
    }

    public List<Trial> trials() {
        return places.keySet().stream()
                .map(policy -> new Trial(policy, firstReplication, replications, detail))
                .toList();
    }

    public void answer(List<Evaluation> answers) {
        expect(places.size(), answers);
        evaluations = List.copyOf(answers);
    }

    public static void expect(int open, List<Evaluation> answers) {
        if (open == 0 || open != answers.size()) {
            throw new IllegalStateException("expected " + open + " evaluations, but was told " + answers.size());
        }
    }

    public Evaluation of(Policy policy) {
        return evaluations.get(Objects.requireNonNull(places.get(policy)));
    }
}
