package io.batchfront.discovery.distribution;

import io.batchfront.model.Distribution;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A distribution with mean 1, truncation included, that can be stretched to any mean. */
final class UnitDistribution {
    static final int SLICES = 256;

    private static final int GRID = 1500;
    private static final double[] TRUNCATIONS = {0.9999, 0.99, 0.95};
    private static final MathContext DIGITS = new MathContext(6);

    static final UnitDistribution FIXED =
            new UnitDistribution(Family.PLAIN, slices(u -> 1), mean -> new Distribution.Fixed(round(mean)));
    static final UnitDistribution EXPONENTIAL = exponential(0);
    static final List<UnitDistribution> ALL = catalogue();

    enum Family {
        /** Has no parameter but its mean. */
        PLAIN,
        /** Has a lower bound, which the largest of several draws says nothing about. */
        BOUNDED,
        BELL
    }

    private final Family family;
    private final double[] slices;
    private final DoubleFunction<Distribution> withMean;

    private UnitDistribution(Family family, double[] slices, DoubleFunction<Distribution> withMean) {
        this.family = family;
        this.slices = slices;
        this.withMean = withMean;
    }

    Family family() {
        return family;
    }

    /** The mean of the slice in which this quantile lies. */
    double quantile(double share) {
        return slices[Math.min(SLICES - 1, (int) (share * SLICES))];
    }

    Distribution withMean(double mean) {
        return withMean.apply(mean);
    }

    private static List<UnitDistribution> catalogue() {
        List<UnitDistribution> shapes = new ArrayList<>(List.of(FIXED));
        for (int step = 0; step < 40; step++) {
            shapes.add(exponential(step / 40.0));
            shapes.add(uniform((step + 1) / 40.0));
        }
        series(0.004, 1.08, 0.36).forEach(deviation -> shapes.add(normal(deviation)));
        series(0.03, 1.15, 100).forEach(shape -> shapes.addAll(gammas(shape)));
        series(0.1, 1.07, 3).forEach(sigma -> shapes.addAll(logNormals(sigma)));
        return List.copyOf(shapes);
    }

    private static DoubleStream series(double first, double ratio, double last) {
        return DoubleStream.iterate(first, value -> value <= last, value -> value * ratio);
    }

    private static UnitDistribution exponential(double min) {
        double rest = 1 - min;
        double longest = 15;
        double[] slices = new Density(0, longest, x -> x, x -> StrictMath.exp(-x), 0).slices(1);
        Arrays.setAll(slices, slice -> min + rest * slices[slice]);
        return new UnitDistribution(
                min == 0 ? Family.PLAIN : Family.BOUNDED,
                slices,
                mean -> new Distribution.Exponential(
                        round(mean), round(mean * min), round(mean * (min + rest * longest))));
    }

    private static UnitDistribution uniform(double reach) {
        return new UnitDistribution(
                Family.BOUNDED,
                slices(u -> 1 + reach * (2 * u - 1)),
                mean -> new Distribution.Uniform(round(mean * (1 - reach)), round(mean * (1 + reach))));
    }

    private static UnitDistribution normal(double deviation) {
        double reach = Math.min(1, 4 * deviation);
        return new UnitDistribution(
                Family.BELL,
                new Density(-reach, reach, x -> 1 + x, x -> bell(x / deviation), 0).slices(1),
                mean -> new Distribution.Normal(
                        round(mean), round(mean * deviation), round(mean * (1 - reach)), round(mean * (1 + reach))));
    }

    /** Integrated over the logarithm, where the density is smooth; all below the grid counts as its first point. */
    private static List<UnitDistribution> gammas(double shape) {
        double peak = StrictMath.log(shape);
        double low = Math.max(-20, peak - 5 / Math.sqrt(shape) - 10 / shape);
        DoubleUnaryOperator height = t -> StrictMath.exp(shape * (t - peak + 1) - StrictMath.exp(t));
        Density density = new Density(
                low,
                StrictMath.log(shape + 6 * Math.sqrt(shape) + 12),
                StrictMath::exp,
                height,
                height.applyAsDouble(low) / shape);
        return truncated(
                density,
                shape < 4,
                (scale, max) ->
                        new Distribution.Gamma(round(shape * scale), round(shape * scale * scale), 0, round(max)));
    }

    private static List<UnitDistribution> logNormals(double sigma) {
        double mean = StrictMath.exp(sigma * sigma / 2);
        double variance = mean * mean * StrictMath.expm1(sigma * sigma);
        Density density = new Density(-5 * sigma, 5 * sigma, StrictMath::exp, t -> bell(t / sigma), 0);
        return truncated(
                density,
                sigma > 0.5,
                (scale, max) -> new Distribution.LogNormal(
                        round(mean * scale), round(variance * scale * scale), 0, round(max)));
    }

    /** Real waits often have a long tail that stops at a deadline. */
    private static List<UnitDistribution> truncated(
            Density density, boolean longTail, BiFunction<Double, Double, Distribution> scaled) {
        List<UnitDistribution> shapes = new ArrayList<>();
        for (double share : Arrays.copyOf(TRUNCATIONS, longTail ? TRUNCATIONS.length : 1)) {
            double[] slices = density.slices(share);
            double ownMean = Arrays.stream(slices).reduce(0, Double::sum) / SLICES;
            Arrays.setAll(slices, slice -> slices[slice] / ownMean);
            double max = density.quantile(share);
            shapes.add(new UnitDistribution(
                    Family.BELL, slices, mean -> scaled.apply(mean / ownMean, max * mean / ownMean)));
        }
        return shapes;
    }

    private static double bell(double z) {
        return StrictMath.exp(-z * z / 2);
    }

    private static double[] slices(DoubleUnaryOperator quantile) {
        return IntStream.range(0, SLICES)
                .mapToDouble(slice -> quantile.applyAsDouble((slice + 0.5) / SLICES))
                .toArray();
    }

    private static double round(double value) {
        return new BigDecimal(value, DIGITS).doubleValue();
    }

    /** A density summed up on a grid. The libraries' quantile functions are not the same on every machine. */
    private static final class Density {
        private final double[] values = new double[GRID + 1];
        private final double[] mass = new double[GRID + 1];
        private final double[] moment = new double[GRID + 1];

        private Density(double low, double high, DoubleUnaryOperator value, DoubleUnaryOperator height, double below) {
            double step = (high - low) / GRID;
            values[0] = value.applyAsDouble(low);
            mass[0] = below;
            for (int cell = 1; cell <= GRID; cell++) {
                double weight = height.applyAsDouble(low + (cell - 0.5) * step) * step;
                values[cell] = value.applyAsDouble(low + cell * step);
                mass[cell] = mass[cell - 1] + weight;
                moment[cell] = moment[cell - 1] + weight * (values[cell - 1] + values[cell]) / 2;
            }
        }

        private double quantile(double share) {
            return at(share, values);
        }

        /** Of the part below this quantile. */
        private double[] slices(double share) {
            double width = share / SLICES;
            return IntStream.range(0, SLICES)
                    .mapToDouble(slice ->
                            (at((slice + 1) * width, moment) - at(slice * width, moment)) / (width * mass[GRID]))
                    .toArray();
        }

        private double at(double share, double[] table) {
            double wanted = Math.min(share, 1) * mass[GRID];
            int found = Arrays.binarySearch(mass, wanted);
            int above = -found - 1;
            if (found >= 0 || above == 0) {
                return table[Math.max(found, 0)];
            }
            double part = (wanted - mass[above - 1]) / (mass[above] - mass[above - 1]);
            return table[above - 1] + part * (table[above] - table[above - 1]);
        }
    }
}
