package org.verdict.pcs;

/** A family that the product does not ship, to show that section 2 assumes nothing normal. */
final class Logistic implements LocationFamily {
    @Override
    public double logDensity(double y) {
        return -Math.abs(y) - 2 * Math.log1p(Math.exp(-Math.abs(y)));
    }

    @Override
    public double cdf(double y) {
        return 1 / (1 + Math.exp(-y));
    }

    @Override
    public double survival(double y) {
        return cdf(-y);
    }

    @Override
    public double differenceCdf(double x) {
        if (x > 0) {
            return 1 - differenceCdf(-x);
        }
        // The closed form cancels near 0.
        return x > -0.01
                ? 0.5 + x / 6 - x * x * x / 180
                : Math.exp(x) * (Math.expm1(x) - x) / Math.pow(Math.expm1(x), 2);
    }
}
