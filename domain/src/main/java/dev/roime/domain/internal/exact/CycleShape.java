package dev.roime.domain.internal.exact;

/**
 * The terms of MaxProfit's equation at {@code w = (s/S)^β = 1 − e^(−x)}.
 *
 * <p>With {@code u = s/S}, {@code ρ = (1−u)/(1−w)} and {@code E(a) = (1−u^a)/a}, the markup is
 * {@code m = ρ·E(1) / (E(2−β) + (ρ−1)·E(1−β))}. The equation needs {@code m − 1}, which is of order {@code ln(u)²} as
 * {@code u → 1}, so its numerator is rearranged to cancel on paper and not in floating point.
 */
record CycleShape(double beta, double u, double oneMinusU, double rho, double mMinusOne) {
    private static final double SERIES_BELOW = 0.25;
    private static final int SERIES_TERMS = 16;

    static CycleShape at(double x, double beta) {
        double b = 1 - beta;
        double oneMinusW = Math.exp(-x);
        double w = oneMinusW < 0.75 ? 1 - oneMinusW : -Math.expm1(-x);
        // The second term undoes the rounding of w, as log1p would at several times the cost.
        double logW = Math.log(w) + (oneMinusW < 0.5 ? (1 - w - oneMinusW) / w : 0);
        double logU = beta == 0 ? Double.NEGATIVE_INFINITY : logW / beta;
        double u = Math.exp(logU);
        double uToB = Math.exp(b * logU);
        double oneMinusU = u < 0.75 ? 1 - u : -Math.expm1(logU);
        double oneMinusUToB = uToB < 0.75 ? 1 - uToB : -Math.expm1(b * logU);
        double rhoMinusOne = w * oneMinusUToB / oneMinusW;

        double denominator = (oneMinusU + u * oneMinusUToB) / (1 + b) + rhoMinusOne * oneMinusUToB / b;
        double numerator;
        if (-logU < SERIES_BELOW) {
            numerator = numeratorSeries(-logU, beta);
        } else {
            // E(1) − E(2−β), and E(1−β) − E(1) in the form that is stable for this β.
            double first = (b * oneMinusU - u * oneMinusUToB) / (1 + b);
            double second = beta < 0.5 ? (beta * oneMinusU - uToB * oneMinusW) / b : oneMinusUToB / b - oneMinusU;
            numerator = first - rhoMinusOne * second;
        }
        return new CycleShape(beta, u, oneMinusU, 1 + rhoMinusOne, numerator / denominator);
    }

    /** The {@code z} for which this shape is optimal: {@code ln ρ + (1−β)·ln Y + m − ln m}, {@code Y = 1/((m−1)(1−u))}. */
    double z() {
        double m = 1 + mMinusOne;
        return Math.log(rho / m) - (1 - beta) * Math.log(mMinusOne * oneMinusU) + m;
    }

    /**
     * The numerator's Taylor series in {@code L = −ln u}: {@code b·Σ (−1)^n·L^(n+1)/(n+1)! · (δ·Pₙ + Pₙ − Qₙ)}, where
     * {@code b = 1−β}, {@code δ = (ρ−1)β/b − 1}, and Pₙ and Qₙ sum the first n powers of {@code b} and {@code 1+b}.
     */
    private static double numeratorSeries(double length, double beta) {
        double b = 1 - beta;
        double falling = 1;
        double rising = 1;
        double difference = 0;
        double risingSum = 1;
        for (int n = 1; n <= SERIES_TERMS; n++) {
            double factor = length / (n + 1);
            falling *= -b * factor;
            rising *= beta * factor;
            difference += falling - rising;
            risingSum += rising;
        }
        double delta = difference / risingSum;

        double sum = 0;
        double term = length;
        double p = 0;
        double q = 0;
        for (int n = 1; n <= SERIES_TERMS; n++) {
            term *= -length / (n + 1);
            p = p * b + 1;
            q = q * (1 + b) + 1;
            sum += term * (delta * p + (p - q));
        }
        return b * sum;
    }
}
