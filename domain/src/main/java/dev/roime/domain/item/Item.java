package dev.roime.domain.item;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.demand.RandomDemand;
import dev.roime.domain.internal.Require;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.policy.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides the best policy for one good. Every rate and time is in the item's period.
 *
 * <pre>{@code
 * Item item = Item.builder().unitCost(20).orderCost(1000).holdingCost(15)
 *         .demand(Demand.exponential(6000, 0.1, 0.3))
 *         .limit(Limit.packSize(24))
 *         .build();
 * }</pre>
 */
public final class Item {
    private final double unitCost;
    private final double orderCost;
    private final double holding;
    private final boolean holdingIsRate;
    private final double taxRate;
    private final double salesCharge;
    private final double leadTime;
    private final Demand demand;
    private final Extensions extensions;
    private final List<Limit> limits;
    private final @Nullable Period period;
    private final @Nullable Policy currentPolicy;
    private final @Nullable PriceRange observedPrices;
    private final OptionalDouble observedMaxStock;

    private Item(Builder builder) {
        unitCost = given(builder.unitCost, "unit_cost", "Give what one unit costs to buy.");
        orderCost = given(builder.orderCost, "order_cost", "Give the fixed cost of placing and receiving one order.");
        holding = given(
                builder.holding,
                "holding_cost",
                "Give the cost of holding one unit for a period, or holding_rate as a share of unit cost.");
        if (builder.demand == null) {
            throw new InvalidValueException("demand", "is missing. Give it as Demand.exponential(...).");
        }
        demand = builder.demand;
        holdingIsRate = builder.holdingIsRate;
        taxRate = builder.taxRate;
        salesCharge = builder.salesCharge;
        leadTime = builder.leadTime;
        extensions = builder.extensions;
        limits = builder.limits;
        period = builder.period;
        currentPolicy = builder.currentPolicy;
        observedPrices = builder.observedPrices;
        observedMaxStock = builder.observedMaxStock;
        if (!(holdingCost() > 0 && Double.isFinite(holdingCost()))) {
            throw InvalidValueException.of(
                    "holding_rate", holding, "of a size that gives a holding cost", "Check its unit.");
        }
        if (extensions.randomDemand() != null && extensions.decayRate() > 0) {
            throw InvalidValueException.of(
                    "decay_rate",
                    extensions.decayRate(),
                    "0 under random demand",
                    "Set demand_model to steady for goods that spoil.");
        }
        extensions.discounts().requireBelow(unitCost);
        if (demand.priceSensitivity() == 0
                && !Region.of(limits, unitCost, taxRate).capsPrice()) {
            throw InvalidValueException.of(
                    "price_sensitivity",
                    0,
                    "above 0 unless the price is fixed or capped",
                    "Set price, max_price or max_price_change.");
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this item. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** c, the cost of one unit before discounts. */
    public double unitCost() {
        return unitCost;
    }

    /** K, the fixed cost of one order. */
    public double orderCost() {
        return orderCost;
    }

    /** h, the cost of holding one unit for a period, before discounts. */
    public double holdingCost() {
        return holdingIsRate ? holding * unitCost : holding;
    }

    /** The holding cost as a share of what a unit cost, if it was given so. It then follows the unit cost. */
    public OptionalDouble holdingRate() {
        return holdingIsRate ? OptionalDouble.of(holding) : OptionalDouble.empty();
    }

    /** γ: holding {@code x} units costs {@code h·x^γ} per period. */
    public double holdingExponent() {
        return extensions.holdingExponent();
    }

    /** θ, the share of the stock that spoils per period. */
    public double decayRate() {
        return extensions.decayRate();
    }

    /** L, the time from order to delivery. Under steady demand it moves only the moment to order. */
    public double leadTime() {
        return leadTime;
    }

    public Demand demand() {
        return demand;
    }

    public Discounts discounts() {
        return extensions.discounts();
    }

    /** How sales and deliveries scatter; empty if demand is a steady flow. */
    public Optional<RandomDemand> randomDemand() {
        return Optional.ofNullable(extensions.randomDemand());
    }

    /** Whether anything is set that the paper's model lacks, other than the curve, limits, tax and a sales charge. */
    public boolean isExtended() {
        return !Objects.equals(extensions, Extensions.NONE);
    }

    /** The tax that prices include, and costs do not. */
    public double taxRate() {
        return taxRate;
    }

    /** What is taken from the revenue of each unit sold. */
    public double salesCharge() {
        return salesCharge;
    }

    /** What the shop keeps of one unit sold at this shelf price: the price without tax, less the sales charge. */
    public double unitRevenue(double price) {
        return price / (1 + taxRate) - salesCharge;
    }

    public List<Limit> limits() {
        return limits;
    }

    public Optional<Period> period() {
        return Optional.ofNullable(period);
    }

    /** What the shop does today, to measure a gain against. */
    public Optional<Policy> currentPolicy() {
        return Optional.ofNullable(currentPolicy);
    }

    public Optional<PriceRange> observedPrices() {
        return Optional.ofNullable(observedPrices);
    }

    /** The most stock at which demand was seen. It is no limit. */
    public OptionalDouble observedMaxStock() {
        return observedMaxStock;
    }

    @Override
    public String toString() {
        return "Item[unitCost=" + unitCost + ", orderCost=" + orderCost + ", holdingCost=" + holdingCost()
                + ", taxRate=" + taxRate + ", salesCharge=" + salesCharge + ", leadTime=" + leadTime + ", " + demand
                + ", " + extensions
                + ", limits=" + limits + "]";
    }

    private static double given(double value, String name, String remedy) {
        if (Double.isNaN(value)) {
            throw new InvalidValueException(name, "is missing. " + remedy);
        }
        return value;
    }

    /** Needs the three costs and the demand. A method throws {@link InvalidValueException} for a value out of range. */
    public static final class Builder {
        private double unitCost = Double.NaN;
        private double orderCost = Double.NaN;
        private double holding = Double.NaN;
        private boolean holdingIsRate;
        private double taxRate;
        private double salesCharge;
        private double leadTime;
        private @Nullable Demand demand;
        private Extensions extensions = Extensions.NONE;
        private List<Limit> limits = List.of();
        private @Nullable Period period;
        private @Nullable Policy currentPolicy;
        private @Nullable PriceRange observedPrices;
        private OptionalDouble observedMaxStock = OptionalDouble.empty();

        private Builder() {}

        private Builder(Item item) {
            unitCost = item.unitCost;
            orderCost = item.orderCost;
            holding = item.holding;
            holdingIsRate = item.holdingIsRate;
            taxRate = item.taxRate;
            salesCharge = item.salesCharge;
            leadTime = item.leadTime;
            demand = item.demand;
            extensions = item.extensions;
            limits = item.limits;
            period = item.period;
            currentPolicy = item.currentPolicy;
            observedPrices = item.observedPrices;
            observedMaxStock = item.observedMaxStock;
        }

        public Builder unitCost(double cost) {
            unitCost = Require.positive("unit_cost", cost, "Give what one unit costs to buy.");
            return this;
        }

        public Builder orderCost(double cost) {
            orderCost = Require.positive("order_cost", cost, "Count the work and freight of one delivery.");
            return this;
        }

        /** Replaces any holding rate. */
        public Builder holdingCost(double cost) {
            holding = Require.positive("holding_cost", cost, "Count the space and capital that one unit ties up.");
            holdingIsRate = false;
            return this;
        }

        /** Replaces any holding cost by this share of the lot's average unit cost, per period. */
        public Builder holdingRate(double share) {
            holding = Require.positive("holding_rate", share, "A usual value is 25%/year.");
            holdingIsRate = true;
            return this;
        }

        public Builder holdingExponent(double exponent) {
            extensions = extensions.withHoldingExponent(Require.that(
                    exponent >= 1,
                    "holding_exponent",
                    exponent,
                    "1 or more",
                    "Use 1 for the same cost on every unit."));
            return this;
        }

        public Builder decayRate(double share) {
            extensions =
                    extensions.withDecayRate(Require.notNegative("decay_rate", share, "Use 0 for goods that keep."));
            return this;
        }

        public Builder leadTime(double periods) {
            leadTime = Require.notNegative("lead_time", periods, "Give the time from order to delivery.");
            return this;
        }

        public Builder demand(Demand demand) {
            this.demand = Objects.requireNonNull(demand, "demand");
            return this;
        }

        public Builder discounts(Discounts discounts) {
            extensions = extensions.withDiscounts(Objects.requireNonNull(discounts, "discounts"));
            return this;
        }

        /** Plans in whole units, for customers who come at random and are lost while the shelf is empty. */
        public Builder randomDemand(RandomDemand random) {
            extensions = extensions.withRandomDemand(Objects.requireNonNull(random, "random"));
            return this;
        }

        /** Plans for demand as a steady flow, which is the default. */
        public Builder steadyDemand() {
            extensions = extensions.withRandomDemand(null);
            return this;
        }

        /** Demand and price limits then concern the shelf price; margin and profit, the price without tax. */
        public Builder taxRate(double share) {
            taxRate = 0.0
                    + Require.that(
                            share >= 0 && share <= 1, "tax_rate", share, "from 0 to 1", "Write 20% as 0.2 or 20%.");
            return this;
        }

        /**
         * Takes this amount, of either sign, from the revenue of each unit sold. It is no expense, and changes neither a
         * holding rate's cost nor {@link Limit#minMargin}.
         */
        public Builder salesCharge(double amount) {
            salesCharge = 0.0 + Require.that(true, "sales_charge", amount, "a finite number", "Use 0 for none.");
            return this;
        }

        /** Adds a limit to those already set. */
        public Builder limit(Limit limit) {
            List<Limit> more = new ArrayList<>(limits);
            more.add(limit);
            return limits(more);
        }

        /** Replaces all limits. */
        public Builder limits(List<Limit> limits) {
            this.limits = List.copyOf(limits);
            return this;
        }

        public Builder period(Period period) {
            this.period = Objects.requireNonNull(period, "period");
            return this;
        }

        public Builder currentPolicy(Policy policy) {
            currentPolicy = Objects.requireNonNull(policy, "policy");
            return this;
        }

        public Builder observedPrices(PriceRange range) {
            observedPrices = Objects.requireNonNull(range, "range");
            return this;
        }

        public Builder observedMaxStock(double units) {
            observedMaxStock = OptionalDouble.of(
                    Require.notNegative("observed_max_stock", units, "Give the most stock that the history held."));
            return this;
        }

        /** The item. Throws {@link InvalidValueException} if a needed value is missing or at odds with another. */
        public Item build() {
            return new Item(this);
        }
    }
}
