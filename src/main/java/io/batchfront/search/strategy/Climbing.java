package io.batchfront.search.strategy;

import io.batchfront.policy.Policy;
import io.batchfront.search.space.Candidate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Hill climbing and simulated annealing: take a candidate, try its moves, keep the results that are accepted. */
public final class Climbing implements Strategy {
    /** Bounds memory and the time of a step; when it is reached, the farther half goes. */
    private static final int MAX_CANDIDATES = 2048;

    private record Entry(Candidate candidate, double distance, double leeway) {}

    private final SearchContext context;
    private final Moves moves;
    private final Acceptance acceptance;
    private final List<Entry> candidates = new ArrayList<>();
    private final Deque<Policy> untried = new ArrayDeque<>();
    private int unanswered;
    private boolean movedSinceRefill = true;

    public Climbing(SearchContext context, Moves moves, Acceptance acceptance) {
        this.context = context;
        this.moves = moves;
        this.acceptance = acceptance;
    }

    @Override
    public void propose(Proposals round) {
        while (round.hasRoom() && (!untried.isEmpty() || step(round))) {
            if (round.offer(untried.remove(), moves.detail(), this::consider)) {
                unanswered++;
            }
        }
    }

    private boolean step(Proposals round) {
        while (untried.isEmpty()) {
            if (candidates.isEmpty() && !refill()) {
                return false;
            }
            Entry entry = take();
            double distance = context.distance(entry.candidate());
            if (distance > entry.leeway() * acceptance.range()) {
                continue;
            }
            if (distance > entry.distance() && !acceptance.wanders()) {
                // The front has moved on, so another candidate may be nearer now.
                candidates.add(new Entry(entry.candidate(), distance, entry.leeway()));
            } else {
                untried.addAll(moves.from(entry.candidate(), round::isNew));
            }
        }
        movedSinceRefill = true;
        acceptance.stepped(untried.size());
        return true;
    }

    /** The front's members are candidates again for as long as any of them has untried moves. */
    private boolean refill() {
        if (unanswered > 0 || !movedSinceRefill) {
            return false;
        }
        movedSinceRefill = false;
        context.front().members().forEach(member -> candidates.add(new Entry(member, 0, 1)));
        return true;
    }

    private Entry take() {
        int size = candidates.size();
        int from = context.random().below(size);
        int chosen = from;
        for (int offset = 1; offset < size && !acceptance.wanders(); offset++) {
            int index = (from + offset) % size;
            if (candidates.get(index).distance() < candidates.get(chosen).distance()) {
                chosen = index;
            }
        }
        Collections.swap(candidates, chosen, size - 1);
        return candidates.remove(size - 1);
    }

    private void consider(Candidate result) {
        unanswered--;
        Entry entry = new Entry(result, context.distance(result), acceptance.leeway(context.random()));
        if (entry.distance() <= entry.leeway() * acceptance.range()) {
            candidates.add(entry);
        }
        if (candidates.size() >= MAX_CANDIDATES) {
            candidates.replaceAll(old -> new Entry(old.candidate(), context.distance(old.candidate()), old.leeway()));
            candidates.sort(Comparator.comparingDouble(Entry::distance));
            candidates.subList(MAX_CANDIDATES / 2, candidates.size()).clear();
        }
    }
}
