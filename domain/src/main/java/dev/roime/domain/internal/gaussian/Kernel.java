package dev.roime.domain.internal.gaussian;

import java.io.Serializable;

/** The covariance, for a variance of 1, of a curve's values at two points. */
public interface Kernel extends Serializable {
    double between(double first, double second);

    /** Unrelated values. */
    static Kernel independent() {
        return (first, second) -> first == second ? 1 : 0;
    }

    /** One value at all points. */
    static Kernel constant() {
        return (first, second) -> 1;
    }

    /** A straight line through 0. */
    static Kernel linear() {
        return (first, second) -> first * second;
    }

    /** A random walk in both directions from 0. */
    static Kernel randomWalk() {
        return (first, second) -> (Math.abs(first) + Math.abs(second) - Math.abs(first - second)) / 2;
    }

    /** Swings that fade over this distance (an Ornstein-Uhlenbeck process). */
    static Kernel fading(double distance) {
        return (first, second) -> Math.exp(-Math.abs(first - second) / distance);
    }

    /** A smooth curve with a period of 1, whose features are about this wide. */
    static Kernel smoothPeriodic(double width) {
        return (first, second) -> {
            double chord = Math.sin(Math.PI * (first - second)) / (Math.PI * width);
            return Math.exp(-chord * chord / 2);
        };
    }

    /** A curve with a period of 1, whose values are unrelated once they are this far apart. */
    static Kernel sharpPeriodic(double width) {
        return (first, second) -> Math.max(0, 1 - Math.abs(Math.IEEEremainder(first - second, 1)) / width);
    }
}
