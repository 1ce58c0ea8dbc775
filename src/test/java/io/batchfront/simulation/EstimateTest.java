package io.batchfront.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;

class EstimateTest {

    @Test
    void criticalValuesAreStudents() {
        for (int degrees = 1; degrees < 200; degrees++) {
            assertThat(StudentT.critical95(degrees))
                    .isCloseTo(TDistribution.of(degrees).inverseCumulativeProbability(0.975), within(1e-5));
        }
    }

    @Test
    void anIntervalNeedsTwoReplications() {
        assertThat(Estimate.of(3)).isEqualTo(new Estimate(3, null));
        assertThat(Estimate.of(1, 3).ci95()).isCloseTo(12.7062, within(1e-4));
    }
}
