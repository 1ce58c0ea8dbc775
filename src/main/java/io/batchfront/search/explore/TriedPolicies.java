package io.batchfront.search.explore;

import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import java.util.HashSet;
import java.util.Set;

/** Remembers policies by a 64-bit fingerprint, so that a long search keeps a few bytes of each. */
final class TriedPolicies {
    private final Set<Long> fingerprints = new HashSet<>();

    boolean add(Policy policy) {
        return fingerprints.add(fingerprint(policy));
    }

    boolean contains(Policy policy) {
        return fingerprints.contains(fingerprint(policy));
    }

    int size() {
        return fingerprints.size();
    }

    private static long fingerprint(Policy policy) {
        long hash = 0;
        for (Rule rule : policy.rules()) {
            hash = mix(hash, rule.groups().size() + 1L);
            for (ConditionGroup group : rule.groups()) {
                hash = mix(hash, ((long) group.minSize() << 32) | ((long) group.days() << 24) | group.hours());
                hash = mix(
                        mix(hash, group.sinceFirst().toMillis()),
                        group.sinceLast().toMillis());
            }
        }
        return hash;
    }

    private static long mix(long hash, long value) {
        long mixed = (hash ^ value) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 31)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 29);
    }
}
