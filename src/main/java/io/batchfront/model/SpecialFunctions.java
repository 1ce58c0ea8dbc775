package io.batchfront.model;

/**
 * The few special functions that distributions need. Libraries build theirs on {@code Math}, whose last bits differ
 * between machines; these use {@code StrictMath} alone.
 */
public final class SpecialFunctions {
    private static final double EPSILON = 1e-15;
    private static final double TINY = 1e-300;
    private static final int MAX_TERMS = 10_000;
    private static final double LOG_GAMMA_HALF = StrictMath.log(Math.PI) / 2;
    private static final double LOG_ROOT_TWO_PI = StrictMath.log(2 * Math.PI) / 2;

    private SpecialFunctions() {}

    /** For positive x, by Stirling's series after shifting x past 15. */
    public static double logGamma(double x) {
        if (x <= 0) {
            return Double.NaN;
        }
        double product = 1;
        double z = x;
        while (z < 15) {
            product *= z++;
        }
        double w = 1 / (z * z);
        double series = (1.0 / 12 - w * (1.0 / 360 - w * (1.0 / 1260 - w / 1680))) / z;
        return (z - 0.5) * StrictMath.log(z) - z + LOG_ROOT_TWO_PI + series - StrictMath.log(product);
    }

    public static double erf(double x) {
        double square = x * x;
        if (square == 0 || square > 40) {
            return square == 0 ? x : Math.signum(x);
        }
        double density = StrictMath.exp(StrictMath.log(square) / 2 - square - LOG_GAMMA_HALF);
        return Math.copySign(regularizedGamma(0.5, square, density), x);
    }

    public static double normalCdf(double z) {
        return (1 + erf(z / Math.sqrt(2))) / 2;
    }

    /** Acklam's rational approximation, with a relative error near 1e-9. */
    public static double normalQuantile(double p) {
        double tail = Math.min(p, 1 - p);
        if (tail < 0.02425) {
            double q = Math.sqrt(-2 * StrictMath.log(Math.max(tail, TINY)));
            double z = polynomial(
                            q,
                            -7.784894002430293e-3,
                            -0.3223964580411365,
                            -2.400758277161838,
                            -2.549732539343734,
                            4.374664141464968,
                            2.938163982698783)
                    / polynomial(q, 7.784695709041462e-3, 0.3224671290700398, 2.445134137142996, 3.754408661907416, 1);
            return p < 0.5 ? z : -z;
        }
        double q = p - 0.5;
        double r = q * q;
        return q
                * polynomial(
                        r,
                        -39.69683028665376,
                        220.9460984245205,
                        -275.9285104469687,
                        138.357751867269,
                        -30.66479806614716,
                        2.506628277459239)
                / polynomial(
                        r,
                        -54.47609879822406,
                        161.5858368580409,
                        -155.6989798598866,
                        66.80131188771972,
                        -13.28068155288572,
                        1);
    }

    /**
     * The lower regularized incomplete gamma function P(a, x).
     *
     * @param density x^a e^-x / Γ(a), which a caller that inverts P has at hand
     */
    public static double regularizedGamma(double a, double x, double density) {
        return x < a + 1 ? density * lowerSeries(a, x) : 1 - density * upperFraction(a, x);
    }

    private static double lowerSeries(double a, double x) {
        double term = 1 / a;
        double sum = term;
        for (int n = 1; n < MAX_TERMS && term > sum * EPSILON; n++) {
            term *= x / (a + n);
            sum += term;
        }
        return sum;
    }

    /** Legendre's continued fraction, by Lentz's method. */
    private static double upperFraction(double a, double x) {
        double b = x + 1 - a;
        double c = 1 / TINY;
        double d = 1 / b;
        double value = d;
        double change = 0;
        for (int n = 1; n < MAX_TERMS && Math.abs(change - 1) > EPSILON; n++) {
            double numerator = n * (a - n);
            b += 2;
            d = 1 / (numerator * d + b);
            c = b + numerator / c;
            change = d * c;
            value *= change;
        }
        return value;
    }

    private static double polynomial(double x, double... highestFirst) {
        double value = 0;
        for (double coefficient : highestFirst) {
            value = value * x + coefficient;
        }
        return value;
    }
}
