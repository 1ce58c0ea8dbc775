package io.batchfront.search.explore;

import io.batchfront.policy.Fingerprints;
import io.batchfront.policy.Policy;
import java.util.HashSet;
import java.util.Set;

/** Remembers policies by a 64-bit fingerprint, so that a long search keeps a few bytes of each. */
final class TriedPolicies {
    private final Set<Long> fingerprints = new HashSet<>();

    boolean add(Policy policy) {
        return fingerprints.add(Fingerprints.of(policy));
    }

    boolean contains(Policy policy) {
        return fingerprints.contains(Fingerprints.of(policy));
    }

    int size() {
        return fingerprints.size();
    }
}
