package io.batchfront.policy;

/** 64-bit hashes by which a long search remembers its policies in a few bytes each. */
public final class Fingerprints {
    private Fingerprints() {}

    public static long of(Policy policy) {
        long hash = 0;
        for (Rule rule : policy.rules()) {
            hash = mix(hash, rule.groups().size() + 1L);
            for (ConditionGroup group : rule.groups()) {
                hash = mix(hash, group.fingerprint());
            }
        }
        return hash;
    }

    static long mix(long hash, long value) {
        long mixed = (hash * 0x9E3779B97F4A7C15L + value + 1) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 31)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 29);
    }
}
