package dev.roime.application.advice;

import java.util.Locale;

/** The numbers that advice adds to an item and its result. Rates are per period of the item. */
public enum AdviceFigure {
    /** The new price over today's, less 1. */
    PRICE_CHANGE(false),
    EXPECTED_DEMAND(false),
    PRICE_GAIN(false),
    PRICE_GAIN_LOW(false),
    PRICE_GAIN_HIGH(false),
    CHANCE_OF_GAIN(false),
    /** The margin that similar items lose for each further unit that this one sells. */
    RIVAL_CHARGE(false),
    ORDER_NOW(false),
    STOCK_ON_HAND(true),
    PRICE_ELASTICITY_LOW(true),
    PRICE_ELASTICITY_HIGH(true),
    PRICE_ELASTICITY_SE(true),
    /** The part of the elasticity's standard error that a category's items have in common. */
    SHARED_ELASTICITY_SE(true),
    STOCK_ELASTICITY_SE(true),
    DIVERSION_SE(true),
    CURRENT_DEMAND_SE(true),
    EVIDENCE(true),
    OBSERVATIONS(true);

    private final boolean input;

    AdviceFigure(boolean input) {
        this.input = input;
    }

    /** The name that users see, such as {@code price_gain}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it comes from the files or the fit, and so outlasts a new plan. */
    boolean isInput() {
        return input;
    }
}
