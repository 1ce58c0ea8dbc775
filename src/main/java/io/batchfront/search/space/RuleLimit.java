package io.batchfront.search.space;

import io.batchfront.policy.Fingerprints;
import io.batchfront.policy.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps the number of activities whose rule differs from today's within {@code search.maxRules}. */
public final class RuleLimit {
    private final Policy today;
    private final Policy start;
    /** Activities whose rule breaks their constraints, and so has to change. */
    private final List<Integer> forced;

    private final int most;

    public RuleLimit(Policy today, PolicySpace space, @Nullable Integer maxRules) {
        this.today = today;
        this.start = space.start();
        this.forced = space.violations(today);
        this.most = maxRules == null ? Integer.MAX_VALUE : Math.max(maxRules, forced.size());
    }

    public boolean allows(Policy policy) {
        return most >= today.rules().size() || changed(policy).size() <= most;
    }

    /**
     * Gives as many activities today's rule back as it takes. Which ones depends on the policy alone, so every strategy
     * can propose as usual, and a new rule may replace any other.
     */
    public Policy enforce(Policy policy) {
        if (most >= today.rules().size()) {
            return policy;
        }
        Policy limited = policy;
        List<Integer> optional = new ArrayList<>();
        for (int activity : changed(policy)) {
            if (forced.contains(activity)) {
                continue;
            }
            if (policy.rule(activity).equals(start.rule(activity))) {
                // It differs only by its canonical form.
                limited = limited.with(activity, today.rule(activity));
            } else {
                optional.add(activity);
            }
        }
        new RandomStream(Fingerprints.of(policy)).shuffle(optional);
        for (int activity : optional.subList(0, Math.max(0, optional.size() + forced.size() - most))) {
            limited = limited.with(activity, today.rule(activity));
        }
        return limited;
    }

    private List<Integer> changed(Policy policy) {
        return IntStream.range(0, today.rules().size())
                .filter(activity -> !policy.rule(activity).equals(today.rule(activity)))
                .boxed()
                .toList();
    }
}
