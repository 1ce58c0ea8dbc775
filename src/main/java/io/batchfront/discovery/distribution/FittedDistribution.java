package io.batchfront.discovery.distribution;

import io.batchfront.discovery.log.Sample;
import io.batchfront.model.Distribution;
import java.util.stream.IntStream;

/** The distribution that has a sample's mean and is nearest to the sample by the earth mover's distance. */
public final class FittedDistribution {
    /** What a shape parameter must gain to be believed, in standard errors of the mean. */
    private static final double PARSIMONY = 0.3;

    private final UnitDistribution shape;
    private final double mean;

    private FittedDistribution(UnitDistribution shape, double mean) {
        this.shape = mean > 0 ? shape : UnitDistribution.FIXED;
        this.mean = mean;
    }

    public static FittedDistribution of(Sample sample) {
        return ofLargest(sample, 1);
    }

    public static FittedDistribution exponential(double mean) {
        return new FittedDistribution(UnitDistribution.EXPONENTIAL, mean);
    }

    /** The distribution of single draws, given a sample in which each value is the largest of several. */
    public static FittedDistribution ofLargest(Sample sample, int draws) {
        double[] observed = sample.slices(UnitDistribution.SLICES);
        double[] shares = shares(draws);
        double sampleMean = sample.mean();
        double price = PARSIMONY * sample.standardError();
        FittedDistribution best = new FittedDistribution(UnitDistribution.FIXED, sampleMean);
        double least = Double.POSITIVE_INFINITY;
        for (UnitDistribution shape : UnitDistribution.ALL) {
            if (draws > 1 && shape.family() == UnitDistribution.Family.BOUNDED) {
                continue;
            }
            double mean = draws == 1 ? sampleMean : sampleMean / meanAt(shares, shape);
            double distance = shape.family() == UnitDistribution.Family.PLAIN ? 0 : price;
            for (int slice = 0; slice < observed.length && distance < least; slice++) {
                distance += Math.abs(mean * shape.quantile(shares[slice]) - observed[slice]) / observed.length;
            }
            if (distance < least) {
                least = distance;
                best = new FittedDistribution(shape, mean);
            }
        }
        return best;
    }

    public double mean() {
        return mean;
    }

    public double quantile(double share) {
        return mean * shape.quantile(share);
    }

    /** The mean of the largest of several draws. */
    public double meanOfLargest(int draws) {
        return mean * meanAt(shares(draws), shape);
    }

    public FittedDistribution withMean(double value) {
        return new FittedDistribution(shape, value);
    }

    public Distribution distribution() {
        return shape.withMean(mean);
    }

    /** The quantiles of a single draw at which the slices of the largest of several lie. */
    private static double[] shares(int draws) {
        return IntStream.range(0, UnitDistribution.SLICES)
                .mapToDouble(slice -> StrictMath.pow((slice + 0.5) / UnitDistribution.SLICES, 1.0 / draws))
                .toArray();
    }

    private static double meanAt(double[] shares, UnitDistribution shape) {
        double sum = 0;
        for (double share : shares) {
            sum += shape.quantile(share);
        }
        return sum / shares.length;
    }
}
