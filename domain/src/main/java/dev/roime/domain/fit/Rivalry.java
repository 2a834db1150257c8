package dev.roime.domain.fit;

import dev.roime.domain.internal.gaussian.Symmetric;
import java.io.Serializable;

/**
 * By period, what the prices of a product, or of a group of them, do to rivals. A product that sells {@code D}, and
 * would sell {@code D⁰} at today's price, claims the share {@code (D − D⁰)/(ΣD⁰ − D⁰)} of each rival's baseline, and gets
 * the diversion times that. Stores are summed. Sums of parts merge. Not thread-safe.
 */
public final class Rivalry implements Serializable {
    private static final long serialVersionUID = 1;

    private static final double HIGHEST_DIVERSION = 0.95;

    private final double[] baselines;
    private final double[] gains;
    private final double[] claims;

    public Rivalry(int periods) {
        baselines = new double[periods];
        gains = new double[periods];
        claims = new double[periods];
    }

    /** The nearest value that a diversion can have. */
    public static double possible(double diversion) {
        return Math.max(0, Math.min(HIGHEST_DIVERSION, diversion));
    }

    /** Adds a period of one store, whose price and promotion multiply its baseline by {@code lift}. */
    public void add(int period, double baseline, double lift) {
        baselines[period] += baseline;
        gains[period] += baseline * (lift - 1);
    }

    /** Adds the other's sums to these, and returns these. */
    public Rivalry add(Rivalry other) {
        Symmetric.addScaled(baselines, 1, other.baselines);
        Symmetric.addScaled(claims, 1, other.claims);
        return this;
    }

    /**
     * Sets a product's claims, once all its stores are added.
     *
     * @param group the sums over the group, in which the product counted as {@code asCounted}
     */
    public Rivalry claimFrom(Rivalry group, Rivalry asCounted) {
        for (int period = 0; period < claims.length; period++) {
            double others = group.baselines[period] - asCounted.baselines[period];
            // A product cannot win more than its rivals sell, nor are they taken to more than double.
            claims[period] = others > 0 ? Math.max(-1, Math.min(1, gains[period] / others)) : 0;
        }
        return this;
    }

    /** In a group's sums, the fall in a product's log sales that the others would cause if diversion were 1. */
    public double pressureOn(Rivalry product, int period) {
        return claims[period] - product.claims[period];
    }
}
