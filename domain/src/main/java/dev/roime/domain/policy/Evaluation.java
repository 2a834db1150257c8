package dev.roime.domain.policy;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * A policy with its figures, all of them finite. Rates and times are in the item's period.
 *
 * @param cycleTime T, the time between deliveries
 * @param inventoryCostPerUnit r, ordering and holding cost per unit bought
 * @param expenseRate C, all money spent per period
 * @param profitRate G, revenue less expense per period
 * @param roime R = G/C, the return on inventory management expense, as a fraction
 * @param orderAt the stock on hand plus on order at which to order; the reorder point where there is no lead time
 * @param availability the share of time with stock on the shelf, under random demand. The cycle time and the policy's
 *     two stock levels are then averages, and the rule to follow is the price, {@code orderAt} and the lot size
 */
public record Evaluation(
        Policy policy,
        double cycleTime,
        double inventoryCostPerUnit,
        double expenseRate,
        double profitRate,
        double roime,
        double orderAt,
        OptionalDouble availability) {
    public Evaluation {
        Objects.requireNonNull(policy, "policy");
        if (!Double.isFinite(cycleTime
                + inventoryCostPerUnit
                + expenseRate
                + profitRate
                + roime
                + orderAt
                + availability.orElse(1))) {
            throw new IllegalArgumentException("The figures of " + policy + " are not all finite.");
        }
        // Adding zero turns -0.0 into 0.0, which every store can keep.
        profitRate += 0.0;
        roime += 0.0;
    }

    /** An evaluation under steady demand. */
    public Evaluation(
            Policy policy,
            double cycleTime,
            double inventoryCostPerUnit,
            double expenseRate,
            double profitRate,
            double roime,
            double orderAt) {
        this(policy, cycleTime, inventoryCostPerUnit, expenseRate, profitRate, roime, orderAt, OptionalDouble.empty());
    }

    /** Rebuilds an evaluation from its figures, for instance from stored ones. */
    public static Evaluation of(ToDoubleFunction<Figure> figures) {
        return new Evaluation(
                new Policy(
                        figures.applyAsDouble(Figure.PRICE),
                        figures.applyAsDouble(Figure.ORDER_LEVEL),
                        figures.applyAsDouble(Figure.REORDER_POINT),
                        figures.applyAsDouble(Figure.LOT_SIZE)),
                figures.applyAsDouble(Figure.CYCLE_TIME),
                figures.applyAsDouble(Figure.INVENTORY_COST_PER_UNIT),
                figures.applyAsDouble(Figure.EXPENSE_RATE),
                figures.applyAsDouble(Figure.PROFIT_RATE),
                figures.applyAsDouble(Figure.ROIME),
                figures.applyAsDouble(Figure.ORDER_AT));
    }

    /** These figures with an availability, which is none of the {@link Figure}s because steady demand has none. */
    public Evaluation withAvailability(OptionalDouble share) {
        return new Evaluation(policy, cycleTime, inventoryCostPerUnit, expenseRate, profitRate, roime, orderAt, share);
    }

    /** Units bought per period. They are the units sold, unless some spoil. */
    public double purchaseRate() {
        return policy.lotSize() / cycleTime;
    }

    /** What a unit costs to buy, after discounts. */
    public double averageUnitCost() {
        return expenseRate / purchaseRate() - inventoryCostPerUnit;
    }

    /** Revenue less purchases per period, before the costs of ordering and holding. */
    public double grossMarginRate() {
        return profitRate + inventoryCostPerUnit * purchaseRate();
    }

    public double get(Figure figure) {
        return switch (figure) {
            case PRICE -> policy.price();
            case ORDER_LEVEL -> policy.orderLevel();
            case REORDER_POINT -> policy.reorderPoint();
            case LOT_SIZE -> policy.lotSize();
            case CYCLE_TIME -> cycleTime;
            case INVENTORY_COST_PER_UNIT -> inventoryCostPerUnit;
            case EXPENSE_RATE -> expenseRate;
            case PROFIT_RATE -> profitRate;
            case ROIME -> roime;
            case ORDER_AT -> orderAt;
        };
    }
}
