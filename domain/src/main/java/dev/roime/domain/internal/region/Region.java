package dev.roime.domain.internal.region;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.limit.Bounds;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tightest bounds that some limits put on a policy. Only {@link #of} changes one. */
public final class Region implements Bounds {
    /** The relative error within which a computed figure counts as fitting its limit exactly. */
    public static final double ROUNDING = 1e-13;

    private final double unitCost;
    private final double taxRate;
    private double minPrice;
    private double maxPrice = Double.POSITIVE_INFINITY;
    private double maxOrderLevel = Double.POSITIVE_INFINITY;
    private double minReorderPoint;
    private double minLot;
    private double maxCycleTime = Double.POSITIVE_INFINITY;
    private double maxExpenseRate = Double.POSITIVE_INFINITY;
    private double minAvailability;
    private @Nullable Grid prices;
    private @Nullable Grid lots;

    private Region(double unitCost, double taxRate) {
        this.taxRate = taxRate;
        this.unitCost = unitCost;
    }

    public static Region of(List<Limit> limits, double unitCost, double taxRate) {
        Region region = new Region(unitCost, taxRate);
        for (Limit limit : limits) {
            limit.restrict(region);
        }
        return region;
    }

    /** Whether the policy respects every limit, where a figure may pass its bound by the given share. */
    public boolean allows(Evaluation evaluation, double tolerance) {
        Policy policy = evaluation.policy();
        return slack(evaluation) >= -tolerance
                && (prices == null || prices.contains(policy.price()))
                && (lots == null || lots.contains(policy.lotSize()));
    }

    /** The distance to the nearest bound, as a share; negative beyond it, and infinite if there is none. */
    public double slack(Evaluation evaluation) {
        Policy policy = evaluation.policy();
        double slack = priceSlack(policy);
        slack = Math.min(slack, room(policy.orderLevel(), maxOrderLevel));
        slack = Math.min(slack, room(minReorderPoint, policy.reorderPoint()));
        slack = Math.min(slack, room(minLot, policy.lotSize()));
        slack = Math.min(slack, room(evaluation.cycleTime(), maxCycleTime));
        if (evaluation.availability().isPresent()) {
            slack = Math.min(
                    slack, room(minAvailability, evaluation.availability().getAsDouble()));
        }
        return Math.min(slack, room(evaluation.expenseRate(), maxExpenseRate));
    }

    public double priceSlack(Policy policy) {
        return Math.min(room(minPrice, policy.price()), room(policy.price(), maxPrice));
    }

    public boolean hasSteps() {
        return prices != null || lots != null;
    }

    public boolean capsPrice() {
        return maxPrice < Double.POSITIVE_INFINITY;
    }

    public double minPrice() {
        return minPrice;
    }

    public double maxPrice() {
        return maxPrice;
    }

    public double maxOrderLevel() {
        return maxOrderLevel;
    }

    public double minReorderPoint() {
        return minReorderPoint;
    }

    public double minLot() {
        return minLot;
    }

    public double maxCycleTime() {
        return maxCycleTime;
    }

    public double maxExpenseRate() {
        return maxExpenseRate;
    }

    public double minAvailability() {
        return minAvailability;
    }

    /** The lowest price allowed, on the grid if there is one. */
    public double firstPrice() {
        return prices == null ? minPrice : prices.ceiling(minPrice);
    }

    /** The highest price allowed, on the grid if there is one. The price must have a cap. */
    public double lastPrice() {
        return prices == null ? maxPrice : prices.floor(maxPrice);
    }

    /** The smallest lot allowed, in whole packs if there are any. */
    public double firstLot() {
        return lots == null ? minLot : lots.ceiling(minLot);
    }

    public @Nullable Grid prices() {
        return prices;
    }

    public @Nullable Grid lots() {
        return lots;
    }

    @Override
    public double unitCost() {
        return unitCost;
    }

    @Override
    public double taxRate() {
        return taxRate;
    }

    @Override
    public void priceAtLeast(double price) {
        minPrice = Math.max(minPrice, price);
    }

    @Override
    public void priceAtMost(double price) {
        maxPrice = Math.min(maxPrice, price);
    }

    @Override
    public void priceInSteps(double offset, double step) {
        prices = only(prices, new Grid(offset, step), "price_step");
    }

    @Override
    public void orderLevelAtMost(double units) {
        maxOrderLevel = Math.min(maxOrderLevel, units);
    }

    @Override
    public void reorderPointAtLeast(double units) {
        minReorderPoint = Math.max(minReorderPoint, units);
    }

    @Override
    public void lotAtLeast(double units) {
        minLot = Math.max(minLot, units);
    }

    @Override
    public void lotInMultiplesOf(double units) {
        lots = only(lots, new Grid(0, units), "pack_size");
    }

    @Override
    public void cycleTimeAtMost(double periods) {
        maxCycleTime = Math.min(maxCycleTime, periods);
    }

    @Override
    public void expenseRateAtMost(double amount) {
        maxExpenseRate = Math.min(maxExpenseRate, amount);
    }

    @Override
    public void availabilityAtLeast(double share) {
        minAvailability = Math.max(minAvailability, share);
    }

    private static double room(double lower, double upper) {
        return lower == 0 ? Double.POSITIVE_INFINITY : (upper - lower) / lower;
    }

    private static Grid only(@Nullable Grid present, Grid added, String name) {
        if (present != null && !present.equals(added)) {
            throw new InvalidValueException(name, "is set twice, with different values. Keep one of them.");
        }
        return added;
    }
}
