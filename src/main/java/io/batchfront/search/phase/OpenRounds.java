package io.batchfront.search.phase;

import io.batchfront.search.Round;
import io.batchfront.simulation.Evaluation;
import io.batchfront.simulation.Trial;
import io.batchfront.simulation.TrialParts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Gathers the trials that are ordered into rounds, and hands each result to whoever ordered it. */
public final class OpenRounds {
    private record Order(Trial trial, Consumer<Evaluation> answer) {}

    private final List<Order> unsent = new ArrayList<>();
    private final Deque<List<Order>> open = new ArrayDeque<>();
    private final int replicationsPerTrial;
    private int sent;

    public OpenRounds(Breadth breadth) {
        replicationsPerTrial = breadth.replicationsPerTrial();
    }

    public void order(Trial trial, Consumer<Evaluation> answer) {
        List<Trial> parts = TrialParts.split(trial, replicationsPerTrial);
        List<Evaluation> answered = new ArrayList<>(parts.size());
        for (Trial part : parts) {
            unsent.add(new Order(part, evaluation -> {
                answered.add(evaluation);
                if (answered.size() == parts.size()) {
                    answer.accept(TrialParts.join(answered));
                }
            }));
        }
    }

    /** All that was ordered since the last round, if anything was. */
    public Optional<Round> send() {
        if (unsent.isEmpty()) {
            return Optional.empty();
        }
        List<Order> orders = List.copyOf(unsent);
        unsent.clear();
        open.add(orders);
        return Optional.of(new Round(sent++, orders.stream().map(Order::trial).toList()));
    }

    /** Answers the oldest open round. */
    public void answer(List<Evaluation> evaluations) {
        int expected = open.isEmpty() ? 0 : open.element().size();
        if (expected == 0 || expected != evaluations.size()) {
            throw new IllegalStateException(
                    "expected " + expected + " evaluations, but was told " + evaluations.size());
        }
        List<Order> orders = open.remove();
        for (int index = 0; index < expected; index++) {
            orders.get(index).answer().accept(evaluations.get(index));
        }
    }

    /** Rounds that were sent and are not yet answered. */
    public int inFlight() {
        return open.size();
    }

    public int answered() {
        return sent - open.size();
    }

    public boolean isIdle() {
        return open.isEmpty() && unsent.isEmpty();
    }
}
