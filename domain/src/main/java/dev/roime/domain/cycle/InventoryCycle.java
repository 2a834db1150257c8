package dev.roime.domain.cycle;

import dev.roime.domain.internal.Require;
import dev.roime.domain.internal.flow.CostTier;
import dev.roime.domain.internal.flow.CycleAccount;
import dev.roime.domain.internal.flow.Depletion;
import dev.roime.domain.internal.flow.Regions;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One cycle of an item under a given policy. It judges no limit, except in {@link #brokenLimits}. */
public final class InventoryCycle {
    /** An optimum whose levels were printed and read again still fits its limits. */
    private static final double FITS = 1e-10;

    private final Item item;
    private final Policy policy;
    private final Depletion depletion;
    private final double time;
    private final CycleAccount account;

    private InventoryCycle(Item item, Policy policy) {
        this.item = item;
        this.policy = policy;
        depletion = new Depletion(item, item.demand().logRate(policy.price()), policy.lotSize(), policy.reorderPoint());
        time = depletion.duration();
        double gamma = item.holdingExponent();
        double lot = policy.lotSize();
        account = CycleAccount.of(
                item,
                policy.price(),
                lot,
                CostTier.averageCost(item, lot),
                depletion.unitsSold(),
                depletion.orderLevelTo(gamma) * depletion.moment(gamma));
    }

    public static InventoryCycle of(Item item, Policy policy) {
        return new InventoryCycle(item, policy);
    }

    /** The policy's figures; empty if one is not finite, as at a price where nothing sells and a cycle never ends. */
    public Optional<Evaluation> evaluation() {
        return account.evaluation(policy, time, orderAt(), OptionalDouble.empty());
    }

    /** H, the cost of holding stock through one cycle. */
    public double holdingPerCycle() {
        return account.holding();
    }

    public CostSplit costSplit() {
        return new CostSplit(
                account.averageCost() * (policy.lotSize() / time), account.ordering() / time, account.holding() / time);
    }

    /** I(t), the stock at a time after a delivery. It stays at the reorder point from the end of the cycle on. */
    public double stockAt(double sinceDelivery) {
        Require.notNegative("time", sinceDelivery, "Count it from the last delivery.");
        if (sinceDelivery == 0) {
            return policy.orderLevel();
        }
        return sinceDelivery >= time ? policy.reorderPoint() : depletion.stockBeforeDelivery(time - sinceDelivery);
    }

    /** The names of the item's limits that the policy does not respect. */
    public List<String> brokenLimits() {
        return evaluation().stream()
                .flatMap(figures -> item.limits().stream()
                        .filter(limit -> !Regions.of(item, List.of(limit)).allows(figures, FITS)))
                .map(Limit::name)
                .toList();
    }

    /** With {@code n = ⌊L/T⌋} lots under way: {@code I(T − (L − nT)) + n·q}. */
    private double orderAt() {
        if (item.leadTime() == 0) {
            return policy.reorderPoint();
        }
        double underWay = Math.floor(item.leadTime() / time);
        double remaining = Math.max(0, item.leadTime() - underWay * time);
        return depletion.stockBeforeDelivery(remaining) + underWay * policy.lotSize();
    }
}
