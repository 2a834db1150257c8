package dev.roime.application.catalog;

import dev.roime.domain.item.Period;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The table of an item's fields. A field's key is its column, its JSON key and, with hyphens, its flag. Adapters loop
 * over this table, so a new field needs a line here, its use in {@code ItemAssembler} and a store migration.
 */
public enum ItemField {
    SKU(Kind.TEXT, "The item's name or number, kept exactly"),
    PERIOD(Kind.TEXT, "The unit of every rate and time: day, week, month or year"),

    UNIT_COST(Kind.MONEY, "What one unit costs to buy"),
    ORDER_COST(Kind.MONEY, "The fixed cost of one order"),
    HOLDING_COST(Kind.MONEY, Timing.PER_PERIOD, "The cost of holding one unit for a period"),
    HOLDING_RATE(Kind.SHARE, Timing.PER_PERIOD, "Holding cost per period as a share of unit cost"),

    DEMAND_SCALE(Kind.NUMBER, Timing.PER_PERIOD, "Demand per period before price and stock take effect (lambda)"),
    PRICE_SENSITIVITY(Kind.NUMBER, "How fast demand falls as the price rises (alpha)"),
    STOCK_ELASTICITY(Kind.NUMBER, "Percent more sold for 1% more stock, from 0 to below 1 (beta)"),

    CURRENT_PRICE(Kind.MONEY, "Today's selling price"),
    CURRENT_DEMAND(Kind.UNITS, Timing.PER_PERIOD, "Units sold per period at today's price and stock"),
    CURRENT_STOCK(Kind.UNITS, "The usual stock on the shelf today"),
    PRICE_ELASTICITY(Kind.NUMBER, "Percent less sold for a 1% higher price, at today's price; either sign"),

    PRICE(Kind.MONEY, "A fixed selling price"),
    MIN_PRICE(Kind.MONEY, "The lowest price allowed"),
    MAX_PRICE(Kind.MONEY, "The highest price allowed"),
    PRICE_ENDING(Kind.MONEY, "Allowed prices are this plus whole steps, such as 0.99"),
    PRICE_STEP(Kind.MONEY, "The step between allowed prices; 1 if only an ending is given"),
    MAX_PRICE_CHANGE(Kind.SHARE, "The largest move from today's price, either way"),
    MIN_MARGIN(Kind.SHARE, "The lowest (price - unit cost) / price allowed"),

    MAX_STOCK(Kind.UNITS, "The most that the shelf holds"),
    MIN_STOCK(Kind.UNITS, "The least stock left when a delivery arrives"),
    MIN_ORDER(Kind.UNITS, "The smallest lot"),
    PACK_SIZE(Kind.UNITS, "Lots are whole multiples of this"),
    MAX_CYCLE(Kind.NUMBER, Timing.DURATION, "The longest time between deliveries"),
    MAX_EXPENSE(Kind.MONEY, Timing.PER_PERIOD, "The most to spend on the item per period"),
    LEAD_TIME(Kind.NUMBER, Timing.DURATION, "The time from order to delivery"),

    SERVICE_LEVEL(Kind.SHARE, "The chance of no stock-out in a cycle; needs demand_sd and lead_time"),
    DEMAND_SD(Kind.UNITS, Timing.PER_ROOT_PERIOD, "The standard deviation of demand per period"),

    CURRENT_LOT_SIZE(Kind.UNITS, "Today's lot size, to show the gain over today's policy"),
    CURRENT_REORDER_POINT(Kind.UNITS, "The stock left today when a delivery arrives; 0 if not given"),

    OBSERVED_MIN_PRICE(Kind.MONEY, "The lowest price at which demand was seen"),
    OBSERVED_MAX_PRICE(Kind.MONEY, "The highest price at which demand was seen"),

    DEMAND_CURVE(Kind.TEXT, "exponential (the default), isoelastic or linear"),
    HOLDING_EXPONENT(Kind.NUMBER, "Holding x units costs holding_cost * x^this per period; 1 or more"),
    DECAY_RATE(Kind.SHARE, Timing.PER_PERIOD, "The share of the stock that spoils per period"),
    DISCOUNTS(Kind.TEXT, "Unit cost by lot size, such as 400:19|1200:17.5"),
    DISCOUNT_KIND(Kind.TEXT, "all-units (the default) or incremental"),

    NAME(Kind.TEXT, "What people call the item, repeated in the results"),
    CATEGORY(Kind.TEXT, "The item's group of goods, repeated in the results"),
    SUPPLIER(Kind.TEXT, "Who delivers the item, repeated in the results"),
    TAX_RATE(Kind.SHARE, "The tax that prices include and costs do not, such as 20%"),
    DIVERSION(Kind.SHARE, "The share of lost sales that go to the other items of its category"),
    OBSERVED_MAX_STOCK(Kind.UNITS, "The highest stock at which demand was seen"),
    MUST_STOCK(Kind.TEXT, "yes or no (the default): a budget may squeeze the item, but never drops it"),
    DEMAND_MODEL(Kind.TEXT, "steady (the default) or random"),
    MIN_AVAILABILITY(Kind.SHARE, "For random demand: the least share of time with stock"),
    LEAD_TIME_SD(Kind.NUMBER, Timing.DURATION, "For random demand: the standard deviation of the lead time"),
    DEMAND_ERROR(Kind.SHARE, "For random demand: the standard error of the demand rate, as a share of it"),
    LOCATION(Kind.TEXT, "The store that sells the item, repeated in the results");

    /** What a value is. Every kind but text is a number. */
    public enum Kind {
        TEXT,
        MONEY,
        UNITS,
        /** A fraction, which people also write as a percentage. */
        SHARE,
        NUMBER
    }

    /** How a value depends on the item's period. */
    public enum Timing {
        NONE(0),
        PER_PERIOD(-1),
        /** A standard deviation per period, which grows with the square root of time. */
        PER_ROOT_PERIOD(-0.5),
        DURATION(1);

        private final double power;

        Timing(double power) {
            this.power = power;
        }

        /** A value stated in one period, restated in another: 9 a year is 0.75 a month. */
        public double convert(double value, Period from, Period to) {
            return power < 0 ? value / Math.pow(from.in(to), -power) : value * Math.pow(from.in(to), power);
        }

        /** A value stated in days, restated in a period that is this many days long. */
        double fromDays(double value, double days) {
            return power < 0 ? value * Math.pow(days, -power) : value / Math.pow(days, power);
        }
    }

    private final String key = name().toLowerCase(Locale.ROOT);
    private final Kind kind;
    private final Timing timing;
    private final String description;

    ItemField(Kind kind, String description) {
        this(kind, Timing.NONE, description);
    }

    ItemField(Kind kind, Timing timing, String description) {
        this.kind = kind;
        this.timing = timing;
        this.description = description;
    }

    /** The field with this {@link #key}, if there is one. */
    public static Optional<ItemField> withKey(String key) {
        return Arrays.stream(values()).filter(each -> each.key.equals(key)).findFirst();
    }

    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    public Timing timing() {
        return timing;
    }

    /** One line of help, without a full stop. */
    public String description() {
        return description;
    }

    /** Whether the field is the user's own text, which no model reads and nothing may change. */
    public boolean isFreeText() {
        return this == SKU || this == NAME || this == CATEGORY || this == SUPPLIER || this == LOCATION;
    }

    /** The field that says the same in another way. An item has at most one of the two. */
    public Optional<ItemField> alternative() {
        return Optional.ofNullable(
                switch (this) {
                    case HOLDING_COST -> HOLDING_RATE;
                    case HOLDING_RATE -> HOLDING_COST;
                    case DEMAND_SCALE -> CURRENT_DEMAND;
                    case CURRENT_DEMAND -> DEMAND_SCALE;
                    case PRICE_SENSITIVITY -> PRICE_ELASTICITY;
                    case PRICE_ELASTICITY -> PRICE_SENSITIVITY;
                    default -> null;
                });
    }
}
