package io.batchfront.simulation;

/** Two-sided 95% points of Student's t, by arithmetic alone, so that intervals have the same bits everywhere. */
final class StudentT {
    private static final double Z = 1.959963984540054;
    private static final double[] SMALL = {
        12.706204736,
        4.302652730,
        3.182446305,
        2.776445105,
        2.570581836,
        2.446911851,
        2.364624252,
        2.306004135,
        2.262157163
    };

    private StudentT() {}

    static double critical95(int degreesOfFreedom) {
        if (degreesOfFreedom <= SMALL.length) {
            return SMALL[degreesOfFreedom - 1];
        }
        // Fisher's expansion in 1/n: within 1e-5 from ten degrees on.
        double s = Z * Z;
        double g1 = (s + 1) / 4;
        double g2 = ((5 * s + 16) * s + 3) / 96;
        double g3 = (((3 * s + 19) * s + 17) * s - 15) / 384;
        double g4 = ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92160;
        double n = degreesOfFreedom;
        return Z * (1 + (g1 + (g2 + (g3 + g4 / n) / n) / n) / n);
    }
}
