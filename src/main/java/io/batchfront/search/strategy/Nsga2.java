package io.batchfront.search.strategy;

import io.batchfront.policy.Policy;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.RandomEdits;
import io.batchfront.search.space.RandomStream;
import io.batchfront.simulation.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plain baseline: Deb's NSGA-II, with one gene per activity, uniform crossover and random edits as mutation. */
public final class Nsga2 implements Strategy {
    private static final double CROSSOVER = 0.9;
    private static final int MAX_REPEATS = 1000;

    private final SearchContext context;
    private final RandomStream random;
    private final RandomEdits edits;
    private final int size;
    private final List<Candidate> offspring = new ArrayList<>();
    /** The best first. */
    private List<Candidate> population = List.of();

    public Nsga2(SearchContext context) {
        this.context = context;
        this.random = context.random();
        this.edits = new RandomEdits(context.profile(), random);
        this.size = Math.max(16, Math.min(100, context.budget() / 25));
        offspring.add(context.start());
        context.front().members().stream()
                .filter(member -> !member.policy().equals(context.start().policy()))
                .forEach(offspring::add);
    }

    @Override
    public void propose(Proposals round) {
        for (int repeats = 0; round.hasRoom() && repeats < MAX_REPEATS; ) {
            Policy policy = population.isEmpty() ? randomPolicy() : child();
            repeats = round.offer(policy, Trial.Detail.KPIS, this::born) ? 0 : repeats + 1;
        }
    }

    private Policy randomPolicy() {
        Policy policy = context.start().policy();
        double density = random.uniform();
        for (int activity : context.space().batchable()) {
            policy = random.chance(density) ? edits.edit(policy, activity) : policy;
        }
        return policy;
    }

    private Policy child() {
        Policy policy = tournament();
        if (random.chance(CROSSOVER)) {
            policy = context.space().mix(policy, tournament(), activity -> random.chance(0.5));
        }
        for (int activity : context.space().batchable()) {
            policy = random.below(context.space().batchable().size()) == 0 ? edits.edit(policy, activity) : policy;
        }
        return policy;
    }

    private Policy tournament() {
        return population
                .get(Math.min(random.below(population.size()), random.below(population.size())))
                .policy();
    }

    private void born(Candidate child) {
        offspring.add(child);
        if (offspring.size() >= size) {
            offspring.addAll(population);
            List<Candidate> ranked = ranked(offspring);
            population = List.copyOf(ranked.subList(0, Math.min(size, ranked.size())));
            offspring.clear();
        }
    }

    /** By non-domination rank, then by crowding distance; inadmissible ones come last. */
    static List<Candidate> ranked(List<Candidate> all) {
        List<Candidate> byTime = all.stream()
                .filter(Candidate::admissible)
                .sorted(Comparator.comparingDouble(Candidate::violation)
                        .thenComparingDouble(Candidate::time)
                        .thenComparingDouble(Candidate::cost))
                .toList();
        List<List<Candidate>> layers = new ArrayList<>();
        for (Candidate candidate : byTime) {
            int rank = 0;
            while (rank < layers.size() && last(layers.get(rank)).covers(candidate)) {
                rank++;
            }
            if (rank == layers.size()) {
                layers.add(new ArrayList<>());
            }
            layers.get(rank).add(candidate);
        }
        return Stream.concat(
                        layers.stream().flatMap(Nsga2::byCrowding),
                        all.stream().filter(candidate -> !candidate.admissible()))
                .toList();
    }

    private static Stream<Candidate> byCrowding(List<Candidate> layer) {
        double timeRange = last(layer).time() - layer.get(0).time();
        double costRange = layer.get(0).cost() - last(layer).cost();
        double[] crowding = new double[layer.size()];
        Arrays.fill(crowding, Double.POSITIVE_INFINITY);
        for (int index = 1; index < layer.size() - 1; index++) {
            Candidate before = layer.get(index - 1);
            Candidate after = layer.get(index + 1);
            crowding[index] = (after.time() - before.time()) / timeRange + (before.cost() - after.cost()) / costRange;
        }
        return IntStream.range(0, layer.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -crowding[index]))
                .map(layer::get);
    }

    private static Candidate last(List<Candidate> layer) {
        return layer.get(layer.size() - 1);
    }
}
