package io.batchfront.model.attribute;

import static java.util.Map.entry;

import io.batchfront.model.Distribution;
import io.batchfront.model.SpecialFunctions;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The functions that an expression may call, and how many arguments each takes. */
public final class ExpressionFunctions {

    /** Python's {@code math} functions of one number. */
    public static final Map<String, DoubleUnaryOperator> UNARY = Map.ofEntries(
            entry("abs", Math::abs),
            entry("acos", StrictMath::acos),
            entry("acosh", x -> StrictMath.log(x + Math.sqrt(x * x - 1))),
            entry("asin", StrictMath::asin),
            entry("asinh", x -> Math.copySign(StrictMath.log(Math.abs(x) + Math.sqrt(x * x + 1)), x)),
            entry("atan", StrictMath::atan),
            entry("atanh", x -> StrictMath.log((1 + x) / (1 - x)) / 2),
            entry("cbrt", StrictMath::cbrt),
            entry("ceil", Math::ceil),
            entry("cos", StrictMath::cos),
            entry("cosh", StrictMath::cosh),
            entry("degrees", Math::toDegrees),
            entry("erf", SpecialFunctions::erf),
            entry("erfc", x -> 1 - SpecialFunctions.erf(x)),
            entry("exp", StrictMath::exp),
            entry("exp2", x -> StrictMath.pow(2, x)),
            entry("expm1", StrictMath::expm1),
            entry("fabs", Math::abs),
            entry("factorial", ExpressionFunctions::factorial),
            entry("floor", Math::floor),
            entry("isfinite", x -> Double.isFinite(x) ? 1 : 0),
            entry("isinf", x -> Double.isInfinite(x) ? 1 : 0),
            entry("isnan", x -> Double.isNaN(x) ? 1 : 0),
            entry("isqrt", x -> Math.floor(Math.sqrt(x))),
            entry("lgamma", SpecialFunctions::logGamma),
            entry("log", StrictMath::log),
            entry("log10", StrictMath::log10),
            entry("log1p", StrictMath::log1p),
            entry("log2", x -> StrictMath.log(x) / StrictMath.log(2)),
            entry("radians", Math::toRadians),
            entry("round", Math::rint),
            entry("sin", StrictMath::sin),
            entry("sinh", StrictMath::sinh),
            entry("sqrt", Math::sqrt),
            entry("tan", StrictMath::tan),
            entry("tanh", StrictMath::tanh),
            entry("trunc", x -> x < 0 ? Math.ceil(x) : Math.floor(x)));

    /** Those of two numbers, and the arithmetic operators. */
    public static final Map<String, DoubleBinaryOperator> BINARY = Map.ofEntries(
            entry("+", Double::sum),
            entry("-", (a, b) -> a - b),
            entry("*", (a, b) -> a * b),
            entry("/", (a, b) -> a / b),
            entry("//", (a, b) -> Math.floor(a / b)),
            entry("%", (a, b) -> a % b != 0 && (a < 0) != (b < 0) ? a % b + b : a % b),
            entry("**", StrictMath::pow),
            entry("atan2", StrictMath::atan2),
            entry("comb", (n, k) -> k > n ? 0 : Math.rint(factorial(n) / factorial(k) / factorial(n - k))),
            entry("copysign", Math::copySign),
            entry("fmod", (a, b) -> a % b),
            entry("gcd", ExpressionFunctions::gcd),
            entry("hypot", StrictMath::hypot),
            entry("lcm", (a, b) -> Math.abs(a * b) / gcd(a, b)),
            entry("ldexp", (a, b) -> Math.scalb(a, (int) b)),
            entry("log", (a, base) -> StrictMath.log(a) / StrictMath.log(base)),
            entry("max", Math::max),
            entry("min", Math::min),
            entry("perm", (n, k) -> k > n ? 0 : Math.rint(factorial(n) / factorial(n - k))),
            entry("pow", StrictMath::pow),
            entry("remainder", StrictMath::IEEEremainder),
            entry("round", (a, digits) -> Math.rint(a * StrictMath.pow(10, digits)) / StrictMath.pow(10, digits)));

    private static final Map<String, Integer> DISTRIBUTION_ARITY =
            Map.of("fix", 1, "uniform", 2, "expon", 3, "norm", 4, "lognorm", 4, "gamma", 4);

    private ExpressionFunctions() {}

    static boolean isKnown(String name) {
        return UNARY.containsKey(name) || BINARY.containsKey(name) || isDistribution(name);
    }

    static boolean accepts(String name, int arguments) {
        return (arguments == 1 && UNARY.containsKey(name))
                || (arguments == 2 && BINARY.containsKey(name))
                || (arguments > 2 && (name.equals("min") || name.equals("max")))
                || arguments >= DISTRIBUTION_ARITY.getOrDefault(name, Integer.MAX_VALUE);
    }

    public static boolean isDistribution(String name) {
        return DISTRIBUTION_ARITY.containsKey(name);
    }

    /** The distribution that a call names; its arguments are those of the parameters file. */
    public static Distribution distribution(String name, double[] p) {
        return switch (name) {
            case "fix" -> new Distribution.Fixed(p[0]);
            case "uniform" -> new Distribution.Uniform(p[0], p[1]);
            case "expon" -> new Distribution.Exponential(p[0], p[1], p[2]);
            case "norm" -> new Distribution.Normal(p[0], p[1], p[2], p[3]);
            case "lognorm" -> new Distribution.LogNormal(p[0], p[1], p[2], p[3]);
            case "gamma" -> new Distribution.Gamma(p[0], p[1], p[2], p[3]);
            default -> throw new IllegalArgumentException("expected a distribution, but found " + name);
        };
    }

    private static double factorial(double n) {
        if (n < 0 || n > 170 || n != Math.rint(n)) {
            return Double.NaN;
        }
        double product = 1;
        for (int factor = 2; factor <= n; factor++) {
            product *= factor;
        }
        return product;
    }

    private static double gcd(double first, double second) {
        double a = Math.abs(first);
        double b = Math.abs(second);
        if (a != Math.rint(a) || b != Math.rint(b)) {
            return Double.NaN;
        }
        while (b > 0) {
            double rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }
}
