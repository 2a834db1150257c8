package dev.roime.domain.item;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.demand.Demand;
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
    private final double holdingExponent;
    private final double decayRate;
    private final double leadTime;
    private final Demand demand;
    private final Discounts discounts;
    private final List<Limit> limits;
    private final @Nullable Period period;
    private final @Nullable Policy currentPolicy;
    private final @Nullable PriceRange observedPrices;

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
        holdingExponent = builder.holdingExponent;
        decayRate = builder.decayRate;
        leadTime = builder.leadTime;
        discounts = builder.discounts;
        limits = builder.limits;
        period = builder.period;
        currentPolicy = builder.currentPolicy;
        observedPrices = builder.observedPrices;
        if (!(holdingCost() > 0 && Double.isFinite(holdingCost()))) {
            throw InvalidValueException.of(
                    "holding_rate", holding, "of a size that gives a holding cost", "Check its unit.");
        }
        discounts.requireBelow(unitCost);
        if (demand.priceSensitivity() == 0 && !Region.of(limits, unitCost).capsPrice()) {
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
        return holdingExponent;
    }

    /** θ, the share of the stock that spoils per period. */
    public double decayRate() {
        return decayRate;
    }

    /** L, the time from order to delivery. It moves the moment to order and leaves the best policy alone. */
    public double leadTime() {
        return leadTime;
    }

    public Demand demand() {
        return demand;
    }

    public Discounts discounts() {
        return discounts;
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

    @Override
    public String toString() {
        return "Item[unitCost=" + unitCost + ", orderCost=" + orderCost + ", holdingCost=" + holdingCost()
                + ", holdingExponent=" + holdingExponent + ", decayRate=" + decayRate + ", " + demand + ", " + discounts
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
        private double holdingExponent = 1;
        private double decayRate;
        private double leadTime;
        private @Nullable Demand demand;
        private Discounts discounts = Discounts.none();
        private List<Limit> limits = List.of();
        private @Nullable Period period;
        private @Nullable Policy currentPolicy;
        private @Nullable PriceRange observedPrices;

        private Builder() {}

        private Builder(Item item) {
            unitCost = item.unitCost;
            orderCost = item.orderCost;
            holding = item.holding;
            holdingIsRate = item.holdingIsRate;
            holdingExponent = item.holdingExponent;
            decayRate = item.decayRate;
            leadTime = item.leadTime;
            demand = item.demand;
            discounts = item.discounts;
            limits = item.limits;
            period = item.period;
            currentPolicy = item.currentPolicy;
            observedPrices = item.observedPrices;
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
            holdingExponent = Require.that(
                    exponent >= 1, "holding_exponent", exponent, "1 or more", "Use 1 for the same cost on every unit.");
            return this;
        }

        public Builder decayRate(double share) {
            decayRate = Require.notNegative("decay_rate", share, "Use 0 for goods that keep.");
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
            this.discounts = Objects.requireNonNull(discounts, "discounts");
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

        /** The item. Throws {@link InvalidValueException} if a needed value is missing or at odds with another. */
        public Item build() {
            return new Item(this);
        }
    }
}
