package io.batchfront.format.prosimos;

import io.batchfront.format.Suggestions;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.Multitasking;
import io.batchfront.model.Resource;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The resources of a model while it is read, and the names by which tasks may ask for them. */
final class ResourceIndex {
    private final Limits limits;
    private final Map<String, Resource> profiles = new LinkedHashMap<>();
    private final Map<String, Integer> amounts = new HashMap<>();
    private final Map<String, Set<String>> pools = new LinkedHashMap<>();
    private long headcount;

    ResourceIndex(Limits limits) {
        this.limits = limits;
    }

    /** A profile stands for {@code amount} copies. Of several with one id, the last counts. */
    void add(String poolId, Resource profile, int amount, String place) {
        int before = amounts.getOrDefault(profile.id(), 0);
        long asked = headcount - before + amount;
        boolean fits = asked <= limits.resources();
        int granted = fits ? amount : 1;
        headcount += granted - before;
        profiles.put(profile.id(), profile);
        amounts.put(profile.id(), granted);
        pools.computeIfAbsent(poolId, id -> new LinkedHashSet<>()).add(profile.id());
        if (!fits) {
            throw new InputException(
                    List.of(Limits.exceeded(place, "resources", limits.resources(), "resources", asked)));
        }
    }

    boolean knows(String id) {
        return profiles.containsKey(id) || pools.containsKey(id);
    }

    /** The ids of the copies that a resource's id stands for or, failing that, a pool's. The error has no place. */
    List<String> named(String id) {
        if (!knows(id)) {
            List<String> known = Stream.concat(profiles.keySet().stream(), pools.keySet().stream())
                    .toList();
            throw new InputException(
                    "",
                    "expected the id of a resource or a pool, but found " + Suggestions.quoted(id)
                            + Suggestions.hint(id, known));
        }
        return (profiles.containsKey(id) ? Set.of(id) : pools.getOrDefault(id, Set.of()))
                .stream()
                        .flatMap(member -> suffixes(member).map(suffix -> member + suffix))
                        .toList();
    }

    /** The ids of the copies, by the id of their pool and by the id and the name of their profile. */
    Map<String, List<String>> aliases() {
        Map<String, List<String>> aliases = new LinkedHashMap<>();
        pools.keySet().forEach(id -> aliases.put(id, named(id)));
        profiles.keySet().forEach(id -> aliases.put(id, named(id)));
        profiles.values().stream()
                .collect(Collectors.groupingBy(
                        Resource::name,
                        LinkedHashMap::new,
                        Collectors.flatMapping(profile -> named(profile.id()).stream(), Collectors.toList())))
                .forEach(aliases::putIfAbsent);
        return Collections.unmodifiableMap(aliases);
    }

    /** @param multitasking by the id of a copy; null in a model without multitasking */
    List<Resource> resources(@Nullable Map<String, Multitasking> multitasking) {
        Map<String, Resource> copies = new LinkedHashMap<>();
        for (Resource profile : profiles.values()) {
            suffixes(profile.id()).forEach(suffix -> {
                String id = profile.id() + suffix;
                Multitasking habit =
                        multitasking == null ? null : multitasking.getOrDefault(id, Multitasking.UNLIMITED);
                copies.put(
                        id,
                        new Resource(
                                id,
                                profile.name() + suffix,
                                profile.team(),
                                profile.costPerHour(),
                                profile.calendar(),
                                habit));
            });
        }
        return List.copyOf(copies.values());
    }

    private Stream<String> suffixes(String id) {
        int amount = amounts.getOrDefault(id, 0);
        return amount == 1 ? Stream.of("") : IntStream.range(0, amount).mapToObj(copy -> "_" + copy);
    }
}
