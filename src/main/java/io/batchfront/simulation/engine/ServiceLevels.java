package io.batchfront.simulation.engine;

import io.batchfront.model.attribute.CaseFilter;
import io.batchfront.simulation.Requirement;
import io.batchfront.simulation.attribute.AttributeRules;
import io.batchfront.simulation.attribute.CaseMatcher;
import io.batchfront.simulation.attribute.Scope;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts, for each requirement, its cases and those of them that were in time. */
final class ServiceLevels {
    private final long[] within;
    private final @Nullable CaseMatcher[] filters;
    private final int[] cases;
    private final int[] inTime;

    ServiceLevels(List<Requirement> requirements, AttributeRules attributes) {
        within = requirements.stream()
                .mapToLong(requirement -> Clock.millis(requirement.within()))
                .toArray();
        filters = new CaseMatcher[within.length];
        for (int index = 0; index < within.length; index++) {
            CaseFilter filter = requirements.get(index).cases();
            filters[index] = filter == null ? null : attributes.matcher(filter);
        }
        cases = new int[within.length];
        inTime = new int[within.length];
    }

    void reset() {
        Arrays.fill(cases, 0);
        Arrays.fill(inTime, 0);
    }

    /** The scope is that of the case that has ended. */
    void add(long cycleTime, Scope scope) {
        for (int index = 0; index < within.length; index++) {
            CaseMatcher filter = filters[index];
            if (filter == null || filter.matches(scope)) {
                cases[index]++;
                inTime[index] += cycleTime <= within[index] ? 1 : 0;
            }
        }
    }

    /** NaN for a requirement without a case. */
    List<Double> shares() {
        return within.length == 0
                ? List.of()
                : IntStream.range(0, within.length)
                        .mapToObj(index -> (double) inTime[index] / cases[index])
                        .toList();
    }
}
