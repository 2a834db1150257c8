package dev.roime.domain.internal.flow;

import dev.roime.domain.item.Item;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The money of one cycle from delivery to delivery. Every solver and every evaluation reckons it here.
 *
 * @param unitRevenue what the shop keeps of one unit sold
 * @param averageCost what one unit of the lot costs to buy
 * @param holding H, the cost of holding stock through the cycle
 */
public record CycleAccount(
        double lot, double unitsSold, double unitRevenue, double averageCost, double ordering, double holding) {

    /** The account of a cycle whose stock {@code I} has this {@code ∫ I^γ dt}. */
    public static CycleAccount of(
            Item item, double price, double lot, double averageCost, double unitsSold, double stockTime) {
        double holdingCost =
                item.holdingRate().isPresent() ? item.holdingRate().getAsDouble() * averageCost : item.holdingCost();
        return new CycleAccount(
                lot, unitsSold, item.unitRevenue(price), averageCost, item.orderCost(), holdingCost * stockTime);
    }

    public double revenue() {
        return unitRevenue * unitsSold;
    }

    public double purchase() {
        return averageCost * lot;
    }

    public double cost() {
        return purchase() + ordering + holding;
    }

    /** The figures of a cycle of this length, formed per unit so that a huge lot does not overflow; empty if one does. */
    public Optional<Evaluation> evaluation(Policy policy, double time, double orderAt, OptionalDouble availability) {
        double inventoryCost = (ordering + holding) / lot;
        double fullCost = averageCost + inventoryCost;
        double margin = unitRevenue * (unitsSold / lot) - fullCost;
        double expense = fullCost * (lot / time);
        double profit = margin * (lot / time);
        double roime = margin / fullCost;
        return expense > 0 && Double.isFinite(time + inventoryCost + expense + profit + roime + orderAt)
                ? Optional.of(
                        new Evaluation(policy, time, inventoryCost, expense, profit, roime, orderAt, availability))
                : Optional.empty();
    }
}
