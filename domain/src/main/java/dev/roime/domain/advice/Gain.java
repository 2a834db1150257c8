package dev.roime.domain.advice;

import org.hipparchus.special.Erf;

/**
 * An expected profit per period over today's, with its errors. Gains add up, and the errors that items share do not
 * average out as the others do. Immutable.
 */
public final class Gain {
    public static final Gain NONE = certain(0);

    /** The standard normal distribution's 90% quantile. */
    private static final double EIGHTY_PERCENT = 1.2815515655446004;

    private final double expected;

    /** From errors in the items' own elasticities and their groups'. They can turn a gain into a loss. */
    private final double responseVariance;

    /** From errors in the level of demand, which only scale a gain. */
    private final double scaleVariance;

    /** The change for one standard error in the elasticity of the present group, and in the shop's diversion. */
    private final double perGroupError;

    private final double perDiversionError;

    /** What a constant elasticity would add. The planned curve loses more to a rise, and wins less from a cut. */
    private final double upside;

    Gain(
            double expected,
            double responseVariance,
            double scaleVariance,
            double perGroupError,
            double perDiversionError,
            double upside) {
        this.expected = expected;
        this.responseVariance = responseVariance;
        this.scaleVariance = scaleVariance;
        this.perGroupError = perGroupError;
        this.perDiversionError = perDiversionError;
        this.upside = upside;
    }

    static Gain certain(double amount) {
        return new Gain(amount, 0, 0, 0, 0, 0);
    }

    /** The sum with the gain of other items of the same category. */
    public Gain plusInCategory(Gain other) {
        return new Gain(
                expected + other.expected,
                responseVariance + other.responseVariance,
                scaleVariance + other.scaleVariance,
                perGroupError + other.perGroupError,
                perDiversionError + other.perDiversionError,
                upside + other.upside);
    }

    /** The sum with the gain of other categories. */
    public Gain plusOtherCategories(Gain other) {
        return new Gain(
                expected + other.expected,
                responseVariance + other.responseVariance + square(perGroupError) + square(other.perGroupError),
                scaleVariance + other.scaleVariance,
                0,
                perDiversionError + other.perDiversionError,
                upside + other.upside);
    }

    /** The gain over a period that is this many times as long. */
    public Gain times(double factor) {
        return new Gain(
                factor * expected,
                square(factor) * responseVariance,
                square(factor) * scaleVariance,
                factor * perGroupError,
                factor * perDiversionError,
                factor * upside);
    }

    /** The gain where the sales of all its items together may be off by this share too, as a standard error. */
    public Gain withLevelError(double share) {
        return new Gain(
                expected,
                responseVariance,
                scaleVariance + square(share * expected),
                perGroupError,
                perDiversionError,
                upside);
    }

    public double expected() {
        return expected;
    }

    /** With {@link #high}, the range that holds the gain with a chance of 80%, whichever way the demand curve bends. */
    public double low() {
        return expected - reach();
    }

    public double high() {
        return expected + reach() + upside;
    }

    /** The chance that the gain is above 0. */
    public double chance() {
        double error = Math.sqrt(signVariance());
        return error > 0 ? Erf.erfc(-expected / error / Math.sqrt(2)) / 2 : expected > 0 ? 1 : 0;
    }

    private double reach() {
        return EIGHTY_PERCENT * Math.sqrt(signVariance() + scaleVariance);
    }

    private double signVariance() {
        return responseVariance + square(perGroupError) + square(perDiversionError);
    }

    static double square(double value) {
        return value * value;
    }
}
