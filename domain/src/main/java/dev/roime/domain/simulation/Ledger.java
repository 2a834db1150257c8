package dev.roime.domain.simulation;

import dev.roime.domain.internal.flow.CostTier;
import dev.roime.domain.internal.flow.CycleAccount;
import dev.roime.domain.item.Item;
import dev.roime.domain.policy.ReorderRule;

/**
 * What a stretch of simulated time earned. Each unit bears its share of its lot's costs when it is sold, so that the
 * profit does not depend on whether the stretch ends just before or just after an order.
 */
final class Ledger implements Shop.Observer {
    private final Item item;
    private final ReorderRule rule;
    private final double holdingExponent;
    private double time;
    private double timeEmpty;
    private double stockTime;
    private double chargedStockTime;
    private long unitsSold;

    Ledger(Item item, ReorderRule rule) {
        this.item = item;
        this.rule = rule;
        holdingExponent = item.holdingExponent();
    }

    @Override
    public void held(long stock, double from, double to, long sold) {
        double duration = to - from;
        double units = (double) stock;
        time += duration;
        timeEmpty += stock == 0 ? duration : 0;
        stockTime += units * duration;
        chargedStockTime += (holdingExponent == 1 ? units : Math.pow(units, holdingExponent)) * duration;
        unitsSold += sold;
    }

    double availability() {
        return 1 - timeEmpty / time;
    }

    double averageStock() {
        return stockTime / time;
    }

    double expenseRate() {
        CycleAccount account = account();
        return ((account.purchase() + account.ordering()) * (account.unitsSold() / account.lot()) + account.holding())
                / time;
    }

    double profitRate() {
        return account().revenue() / time - expenseRate();
    }

    private CycleAccount account() {
        double lot = (double) rule.lotSize();
        return CycleAccount.of(
                item, rule.price(), lot, CostTier.averageCost(item, lot), (double) unitsSold, chargedStockTime);
    }
}
