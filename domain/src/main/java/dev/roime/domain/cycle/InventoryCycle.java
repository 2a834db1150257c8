package dev.roime.domain.cycle;

import dev.roime.domain.demand.RandomDemand;
import dev.roime.domain.internal.Require;
import dev.roime.domain.internal.flow.CostTier;
import dev.roime.domain.internal.flow.CycleAccount;
import dev.roime.domain.internal.flow.Depletion;
import dev.roime.domain.internal.flow.Regions;
import dev.roime.domain.internal.lostsales.RuleModel;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import dev.roime.domain.policy.ReorderRule;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One cycle of an item under a given policy; under random demand, the average cycle. It judges no limit, except in
 * {@link #brokenLimits}.
 */
public final class InventoryCycle {
    /** An optimum whose levels were printed and read again still fits its limits. */
    private static final double FITS = 1e-10;

    private final Item item;
    private final Policy policy;
    private final Depletion depletion;
    private final double time;
    private final CycleAccount account;
    private final RuleModel.@Nullable Cycle random;

    private InventoryCycle(Item item, Policy policy) {
        this.item = item;
        this.policy = policy;
        depletion = depletion(item, policy);
        time = depletion.duration();
        double gamma = item.holdingExponent();
        double moment = depletion.moment(gamma);
        double lot = policy.lotSize();
        account = CycleAccount.of(
                item,
                policy.price(),
                lot,
                CostTier.averageCost(item, lot),
                depletion.unitsSold(gamma, moment),
                depletion.orderLevelTo(gamma) * moment);
        random = null;
    }

    private InventoryCycle(Item item, RuleModel.Cycle random) {
        this.item = item;
        this.random = random;
        policy = random.policy();
        depletion = depletion(item, policy);
        time = random.time();
        account = random.account();
    }

    /**
     * The cycle under the item's own demand model. Under random demand the lot is rounded, and the order point is the one
     * that leaves the policy's reorder point at a delivery on average; for a reorder point of 0, the lead time's demand.
     */
    public static InventoryCycle of(Item item, Policy policy) {
        if (item.randomDemand().isEmpty()) {
            return new InventoryCycle(item, policy);
        }
        return of(
                item,
                policy.reorderPoint() > 0
                        ? new RuleModel(item).nearest(policy)
                        : new ReorderRule(
                                policy.price(),
                                ReorderRule.units(new InventoryCycle(item, policy).orderAt()),
                                Math.max(1, ReorderRule.units(policy.lotSize()))));
    }

    /**
     * The average cycle of a rule under random demand, which is Poisson demand for an item that has steady demand.
     *
     * @throws dev.roime.domain.InvalidValueException if the item's stock decays
     */
    public static InventoryCycle of(Item item, ReorderRule rule) {
        Item random = item.randomDemand().isPresent()
                ? item
                : item.toBuilder().randomDemand(RandomDemand.poisson()).build();
        return new InventoryCycle(random, new RuleModel(random).cycle(rule));
    }

    /** The cycle of an item that follows the decisions of an evaluation, which may be another item's. */
    public static InventoryCycle following(Item item, Evaluation evaluation) {
        return item.randomDemand().isPresent() ? of(item, ReorderRule.of(evaluation)) : of(item, evaluation.policy());
    }

    /** The policy's figures; empty if one is not finite, as at a price where nothing sells and a cycle never ends. */
    public Optional<Evaluation> evaluation() {
        return random != null
                ? random.evaluation()
                : account.evaluation(policy, time, orderAt(), OptionalDouble.empty());
    }

    /** H, the cost of holding stock through one cycle. */
    public double holdingPerCycle() {
        return account.holding();
    }

    /** The units on the shelf, averaged over time. */
    public double averageStock() {
        return random != null
                ? new RuleModel(item).averageStock(random.rule())
                : policy.orderLevel() * (depletion.moment(1) / time);
    }

    public CostSplit costSplit() {
        return new CostSplit(
                account.averageCost() * (policy.lotSize() / time), account.ordering() / time, account.holding() / time);
    }

    /**
     * I(t), the stock at a time after a delivery, if it sells as a steady flow. It stays at the reorder point once the lot
     * is gone.
     */
    public double stockAt(double sinceDelivery) {
        Require.notNegative("time", sinceDelivery, "Count it from the last delivery.");
        if (sinceDelivery == 0) {
            return policy.orderLevel();
        }
        double left = depletion.duration() - sinceDelivery;
        return left <= 0 ? policy.reorderPoint() : depletion.stockBeforeDelivery(left);
    }

    /** The names of the item's limits that the policy does not respect. */
    public List<String> brokenLimits() {
        return evaluation().stream()
                .flatMap(figures ->
                        item.limits().stream().filter(limit -> !fits(Regions.of(item, List.of(limit)), figures)))
                .map(Limit::name)
                .toList();
    }

    private boolean fits(Region region, Evaluation figures) {
        return random != null ? new RuleModel(item).allows(region, figures, FITS) : region.allows(figures, FITS);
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

    private static Depletion depletion(Item item, Policy policy) {
        return new Depletion(item, item.demand().logRate(policy.price()), policy.lotSize(), policy.reorderPoint());
    }
}
