package io.batchfront.simulation.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.model.Distribution;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SamplerTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    static Stream<Arguments> distributions() {
        double squared = Math.log(1 + 9e6 / 1e6);
        return Stream.of(
                Arguments.of(new Distribution.Uniform(-10, 30), UniformContinuousDistribution.of(-10, 30), 0, 30),
                Arguments.of(
                        new Distribution.Exponential(60, 0, INFINITY), ExponentialDistribution.of(60), 0, INFINITY),
                Arguments.of(new Distribution.Normal(10, 40, -5, 100), NormalDistribution.of(10, 40), 0, 100),
                Arguments.of(new Distribution.Normal(10, 2, 18, 100), NormalDistribution.of(10, 2), 18, 100),
                Arguments.of(
                        new Distribution.LogNormal(1000, 9e6, 0, INFINITY),
                        LogNormalDistribution.of(Math.log(1000) - squared / 2, Math.sqrt(squared)),
                        0,
                        INFINITY),
                Arguments.of(new Distribution.Gamma(600, 9e5, 1, 5000), GammaDistribution.of(0.4, 1500), 1, 5000),
                Arguments.of(new Distribution.Gamma(100, 200, 0, INFINITY), GammaDistribution.of(50, 2), 0, INFINITY),
                Arguments.of(
                        new Distribution.Gamma(100, 1e5, 0, INFINITY), GammaDistribution.of(0.1, 1000), 0, INFINITY),
                Arguments.of(
                        new Distribution.Gamma(5000, 5000, 0, INFINITY), GammaDistribution.of(5000, 1), 0, INFINITY),
                Arguments.of(new Distribution.Triangular(20, 10, 70), TriangularDistribution.of(10, 20, 70), 10, 70));
    }

    @ParameterizedTest
    @MethodSource("distributions")
    void quantilesMatchAnIndependentLibraryIntoBothTails(
            Distribution ours, ContinuousDistribution theirs, double low, double high) {
        Sampler sampler = new Sampler(ours);
        double below = theirs.cumulativeProbability(low);
        double mass = theirs.cumulativeProbability(high) - below;
        for (double u : new double[] {1e-6, 1e-3, 0.03, 0.26, 0.4999, 0.5, 0.61, 0.9, 0.997, 1 - 1e-6}) {
            double exact = theirs.inverseCumulativeProbability(below + u * mass);

            assertThat(InverseCdf.of(ours).at(u)).as("exact at %s", u).isCloseTo(exact, within(1e-4 * exact + 1e-6));
            assertThat(sampler.sample((long) (u * 0x1p63) << 1))
                    .as("table at %s", u)
                    .isCloseTo(exact, within(0.01 * exact + 1e-4));
        }
    }

    @Test
    void theTableKeepsTheMeanOfAHeavyTail() {
        Sampler sampler = new Sampler(new Distribution.LogNormal(1000, 9e6, 0, INFINITY));

        double mean = LongStream.range(0, 1 << 22)
                .mapToDouble(i -> sampler.sample((2 * i + 1) << 41))
                .average()
                .orElseThrow();

        assertThat(mean).isCloseTo(1000, withinPercentage(0.1));
    }

    @Test
    void anExponentialStartsAtItsMinimum() {
        assertThat(InverseCdf.of(new Distribution.Exponential(50, 20, INFINITY)).at(0.5))
                .isCloseTo(20 + 30 * Math.log(2), within(1e-9));
        assertThat(InverseCdf.of(new Distribution.Exponential(10, 20, INFINITY)).at(0.5))
                .isCloseTo(20 + 10 * Math.log(2), within(1e-9));
    }

    @Test
    void aRangeWithNextToNothingInItGivesAConstant() {
        assertThat(InverseCdf.of(new Distribution.Normal(7, 0, 0, 10))).isEqualTo(new InverseCdf.Constant(7));
        assertThat(InverseCdf.of(new Distribution.Normal(100, 1, 200, 300))).isEqualTo(new InverseCdf.Constant(250));
        assertThat(InverseCdf.of(new Distribution.Normal(100, 1, 200, INFINITY)))
                .isEqualTo(new InverseCdf.Constant(200));
        assertThat(InverseCdf.of(new Distribution.Gamma(0, 0, 0, 0))).isEqualTo(new InverseCdf.Constant(0));
    }

    @Test
    void aFixedDurationIsExactToTheMillisecond() {
        assertThat(new Sampler(new Distribution.Fixed(123_456_789.012)).millis(-1, 1))
                .isEqualTo(123_456_789_012L);
    }

    @Test
    void aHistogramGivesTheMidpointAtTheFirstEntryThatReachesTheDraw() {
        InverseCdf bins = InverseCdf.of(new Distribution.Histogram(List.of(0.25, 0.25, 0.99), List.of(1.0, 2.0, 3.0)));

        assertThat(DoubleStream.of(0, 0.25, 0.26, 0.999).map(bins::at)).containsExactly(1.0, 1.0, 3.0, 3.0);
    }

    @Test
    void weightsNeverPickAnOutcomeOfWeightZero() {
        double[] weights = new double[40];
        weights[3] = 1;
        weights[31] = 3;
        Weights choice = new Weights(weights);

        assertThat(LongStream.of(0, (1L << 62) - 1, 1L << 62, -1).mapToInt(choice::pick))
                .containsExactly(3, 3, 31, 31);
    }
}
