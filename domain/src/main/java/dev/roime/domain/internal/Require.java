package dev.roime.domain.internal;

import dev.roime.domain.InvalidValueException;

/** Range checks, each written so that NaN and the infinities fail it. */
public final class Require {
    private Require() {}

    public static double positive(String name, double value, String remedy) {
        return that(value > 0, name, value, "above 0", remedy);
    }

    public static double notNegative(String name, double value, String remedy) {
        // Adding zero turns -0.0 into 0.0.
        return that(value >= 0, name, value, "0 or more", remedy) + 0.0;
    }

    public static double that(boolean holds, String name, double value, String rule, String remedy) {
        if (!holds || !Double.isFinite(value)) {
            throw InvalidValueException.of(name, value, Double.isFinite(value) ? rule : "a finite number", remedy);
        }
        return value;
    }
}
