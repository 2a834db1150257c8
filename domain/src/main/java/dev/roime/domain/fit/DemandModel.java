package dev.roime.domain.fit;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An item's fitted demand, which predicts and knows its own uncertainty. Rates are per period of the history.
 * Implement it only for a {@link FitMethod} of your own.
 */
public interface DemandModel {
    /** Beyond this a price rise of 10% would cost over 60% of the sales, which is a fault in the data more often than true. */
    double STEEPEST_ELASTICITY = -10;

    /** For a plan: the exponential curve that has this demand and elasticity at today's price. */
    Estimate estimate();

    /** Today's regular price. */
    double currentPrice();

    /** The mean units a period over the horizon, at today's price and the {@link #referenceStock}, with no promotion. */
    double currentDemand();

    /** The standard error of {@link #currentDemand}, as a share of it. */
    double demandError();

    /** The change in log sales for a lasting change in log price, at today's price. It is negative for ordinary goods. */
    Coefficient priceElasticity();

    /**
     * The part of the elasticity's standard error that the items of a group have in common. It does not average out
     * in a total over them; the rest is independent.
     */
    double sharedElasticityError();

    /** The share of the elasticity that comes from this history and not from others or a prior, from 0 to 1. */
    double evidence();

    /** β, if the history has stock that varies. */
    Optional<Coefficient> stockElasticity();

    /** The usual opening stock, if the history has stock. */
    OptionalDouble referenceStock();

    /** The change in log sales that a promotion brings beyond its price, if the method models that. */
    Optional<Coefficient> promotionEffect();

    /** By name, the change in log sales for one more of each control. */
    Map<String, Coefficient> controlEffects();

    /** The share of the sales that a price wins or loses which come from or go to the group's other items. */
    Optional<Coefficient> diversion();

    /**
     * The sales in a period after the history, from that row's time, prices, promotion, exposure and controls. Its
     * units and stock are not read. Beyond the horizon, level and season stay as they were at its end.
     */
    Prediction predict(SalesSeries periods, int row);

    /** The units expected in each row of the history that was fitted, and NaN in a row that could not be used. */
    double[] fittedUnits(ItemHistory history);
}
