package dev.roime.domain.internal.search;

import dev.roime.domain.demand.Demand;
import dev.roime.domain.internal.flow.CostTier;
import dev.roime.domain.internal.flow.CycleAccount;
import dev.roime.domain.internal.flow.Depletion;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.internal.search.Probe.Standing;
import dev.roime.domain.internal.search.Probe.Trial;
import dev.roime.domain.item.Item;
import org.jspecify.annotations.Nullable;

/** The merit of an item's policies within one cost tier, with exact slopes unless the merit is numeric. */
record Landscape(
        Item item,
        CostTier tier,
        Region region,
        Criterion criterion,
        @Nullable NumericMerit numeric) {
    /** A quantity per cycle, with the slope of its logarithm. */
    private record Amount(double value, Slope slope) {}

    /** Judges a policy. The caller keeps {@code logDemand}, the {@code ln d} at this price, over many probes. */
    Probe probe(double price, double logDemand, double lot, double reorderPoint) {
        Demand demand = item.demand();
        double elasticity = demand.curve().elasticity(demand.priceSensitivity(), price);
        double orderLevel = reorderPoint + lot;
        Depletion depletion = new Depletion(item, logDemand, lot, reorderPoint);
        MomentSlopes slopes = new MomentSlopes(item, depletion, elasticity, lot / orderLevel);

        double duration = depletion.duration();
        Amount time = new Amount(duration, slopes.of(0, duration));
        double gamma = item.holdingExponent();
        double moment = depletion.moment(gamma);
        double sold = depletion.unitsSold(gamma, moment);
        CycleAccount account =
                CycleAccount.of(item, price, lot, tier.averageCost(lot), sold, depletion.orderLevelTo(gamma) * moment);
        Amount cost = cost(account, slopes.of(gamma, moment));
        double revenueByPrice = 1 + item.salesCharge() / account.unitRevenue();
        Amount revenue = new Amount(
                account.revenue(),
                item.decayRate() == 0
                        ? new Slope(revenueByPrice, 1, 0)
                        : slopes.of(demand.stockElasticity(), sold / orderLevel * depletion.reach())
                                .plus(revenueByPrice - elasticity, new Slope(1, 0, 0)));
        Trial trial = new Trial(price, lot, reorderPoint, orderLevel * slopes.ratioToBeta(), slopes.ratioToB());
        Probe probe = judge(trial, time, cost, revenue);
        Slope slope = probe.slope();
        return Double.isFinite(probe.merit() + slope.price() + slope.lot() + slope.reorderPoint())
                ? probe
                : new Probe(trial, Standing.UNCOMPUTABLE, 0, Slope.FLAT, 0);
    }

    private Amount cost(CycleAccount account, Slope stockTime) {
        double total = account.cost();
        // Under a holding rate, a larger lot lowers the average cost and with it the cost of holding.
        double cheaperHolding =
                item.holdingRate().isPresent() ? account.holding() * tier.surcharge() / account.purchase() : 0;
        Slope byLot = new Slope(0, (tier.unitCost() * account.lot() - cheaperHolding) / total, 0);
        return new Amount(total, byLot.plus(account.holding() / total, stockTime));
    }

    private Probe judge(Trial trial, Amount time, Amount cost, Amount revenue) {
        double cycleLoad = time.value / region.maxCycleTime();
        double expenseLoad = cost.value / time.value / region.maxExpenseRate();
        double load = Math.max(cycleLoad, expenseLoad);
        if (!(load > 0)) {
            return within(trial, time, cost, revenue);
        }
        Probe ceiling = cycleLoad > expenseLoad
                ? new Probe(trial, Standing.INFEASIBLE, -Math.log(load), time.slope.times(-1), Probe.CYCLE_CEILING)
                : new Probe(
                        trial,
                        Standing.INFEASIBLE,
                        -Math.log(load),
                        time.slope.minus(cost.slope),
                        Probe.EXPENSE_CEILING);
        return load > 1 + Region.ROUNDING / 2
                ? ceiling
                : within(trial, time, cost, revenue).under(ceiling);
    }

    private Probe within(Trial trial, Amount time, Amount cost, Amount revenue) {
        if (numeric != null) {
            return numeric.probe(trial);
        }
        double charged = (1 + criterion.hurdle()) * cost.value;
        double gain = revenue.value - charged;
        Slope returnSlope = revenue.slope.minus(cost.slope);
        if (criterion.perPeriod() && gain > 0) {
            Slope slope = revenue.slope.minus(time.slope).plus(charged / gain, returnSlope);
            return new Probe(trial, Standing.PROFITABLE, Math.log(gain / time.value), slope, 0);
        }
        return new Probe(trial, Standing.FEASIBLE, Math.log(revenue.value / cost.value), returnSlope, 0);
    }
}
