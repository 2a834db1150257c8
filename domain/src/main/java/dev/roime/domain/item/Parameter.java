package dev.roime.domain.item;

import dev.roime.domain.demand.Demand;
import dev.roime.domain.demand.DemandCurve;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The six numbers that define an item in the paper's model, as things to vary. */
public enum Parameter {
    UNIT_COST,
    ORDER_COST,
    HOLDING_COST,
    DEMAND_SCALE,
    PRICE_SENSITIVITY,
    STOCK_ELASTICITY;

    private final String key = name().toLowerCase(Locale.ROOT);

    /** The parameter with this {@link #key}, if there is one. */
    public static Optional<Parameter> withKey(String key) {
        return Arrays.stream(values()).filter(each -> each.key.equals(key)).findFirst();
    }

    /** The name that users see, such as {@code unit_cost}. */
    public String key() {
        return key;
    }

    public double of(Item item) {
        return switch (this) {
            case UNIT_COST -> item.unitCost();
            case ORDER_COST -> item.orderCost();
            case HOLDING_COST -> item.holdingCost();
            case DEMAND_SCALE -> item.demand().scale();
            case PRICE_SENSITIVITY -> item.demand().priceSensitivity();
            case STOCK_ELASTICITY -> item.demand().stockElasticity();
        };
    }

    /**
     * The item with another value of this parameter. A holding rate stays a rate, so the holding cost follows the unit
     * cost; the costs of discount tiers stay as they are.
     *
     * @throws dev.roime.domain.InvalidValueException if the value is out of range
     */
    public Item set(Item item, double value) {
        Item.Builder builder = item.toBuilder();
        DemandCurve curve = item.demand().curve();
        double scale = item.demand().scale();
        double sensitivity = item.demand().priceSensitivity();
        double elasticity = item.demand().stockElasticity();
        return (switch (this) {
                    case UNIT_COST -> builder.unitCost(value);
                    case ORDER_COST -> builder.orderCost(value);
                    case HOLDING_COST ->
                        item.holdingRate().isPresent() && value > 0
                                ? builder.holdingRate(value / item.unitCost())
                                : builder.holdingCost(value);
                    case DEMAND_SCALE -> builder.demand(new Demand(curve, value, sensitivity, elasticity));
                    case PRICE_SENSITIVITY -> builder.demand(new Demand(curve, scale, value, elasticity));
                    case STOCK_ELASTICITY -> builder.demand(new Demand(curve, scale, sensitivity, value));
                })
                .build();
    }
}
