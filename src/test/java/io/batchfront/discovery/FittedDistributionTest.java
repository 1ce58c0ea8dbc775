package io.batchfront.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.batchfront.discovery.distribution.FittedDistribution;
import io.batchfront.discovery.fit.Fit;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.Sample;
import io.batchfront.format.InputFile;
import io.batchfront.format.log.LogOptions;
import io.batchfront.format.log.LogReader;
import io.batchfront.model.Distribution;
import io.batchfront.model.Limits;
import io.batchfront.simulation.random.InverseCdf;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FittedDistributionTest {
    static Stream<Distribution> distributions() {
        return Stream.of(
                new Distribution.Fixed(90),
                new Distribution.Uniform(50, 150),
                new Distribution.Exponential(600, 0, 1e9),
                new Distribution.Normal(600, 100, 0, 1200),
                new Distribution.Gamma(600, 2_000_000, 0, 1e9),
                new Distribution.LogNormal(600, 1_000_000, 0, 1e9));
    }

    private static Sample drawn(Distribution distribution) {
        InverseCdf quantile = InverseCdf.of(distribution);
        return Sample.of(IntStream.range(0, 2000).mapToDouble(point -> quantile.at((point + 0.5) / 2000)));
    }

    @ParameterizedTest
    @MethodSource("distributions")
    void theFamilyAndTheMeanComeBack(Distribution original) {
        Sample sample = drawn(original);
        Distribution fitted = FittedDistribution.of(sample).distribution();
        assertThat(fitted).isInstanceOf(original.getClass());
        assertThat(Logs.mean(fitted)).isCloseTo(sample.mean(), withinPercentage(1));
        assertThat(sample.distanceTo(drawn(fitted))).isLessThan(0.05 * sample.mean());
    }

    @Test
    void aLongTailKeepsItsMeanWhenItIsTruncated() {
        Sample mostlyNothing = Sample.of(IntStream.range(0, 100).mapToDouble(at -> at < 80 ? 0 : 1000));
        assertThat(Logs.mean(FittedDistribution.of(mostlyNothing).distribution()))
                .isCloseTo(200, withinPercentage(2));
    }

    @Test
    void theEarthMoversDistanceIsTheAreaBetweenTwoSamples() {
        assertThat(Sample.of(DoubleStream.of(0, 1, 3)).distanceTo(Sample.of(DoubleStream.of(5, 6, 8))))
                .isCloseTo(5, within(1e-12));
        assertThat(Sample.of(DoubleStream.of(0, 6)).distanceTo(Sample.of(DoubleStream.of(0, 3, 6))))
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void thePairDistanceIsHalfTheDifferenceInShares() {
        Function<List<String>, EventLog> log = traces -> LogReader.read(
                        InputFile.of("log.csv", Logs.of(traces).csv()), LogOptions.DEFAULT, Limits.DEFAULT)
                .log();
        assertThat(Fit.of(log.apply(List.of("abc", "abc")), List.of(log.apply(List.of("abc", "abb"))))
                        .pairDistance())
                .isEqualTo(0.25);
    }
}
