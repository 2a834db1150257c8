package dev.roime.application.catalog;

import static dev.roime.application.catalog.ItemField.CURRENT_DEMAND;
import static dev.roime.application.catalog.ItemField.CURRENT_LOT_SIZE;
import static dev.roime.application.catalog.ItemField.CURRENT_PRICE;
import static dev.roime.application.catalog.ItemField.CURRENT_REORDER_POINT;
import static dev.roime.application.catalog.ItemField.CURRENT_STOCK;
import static dev.roime.application.catalog.ItemField.DECAY_RATE;
import static dev.roime.application.catalog.ItemField.DEMAND_CURVE;
import static dev.roime.application.catalog.ItemField.DEMAND_ERROR;
import static dev.roime.application.catalog.ItemField.DEMAND_SCALE;
import static dev.roime.application.catalog.ItemField.DEMAND_SD;
import static dev.roime.application.catalog.ItemField.DISCOUNTS;
import static dev.roime.application.catalog.ItemField.DISCOUNT_KIND;
import static dev.roime.application.catalog.ItemField.DIVERSION;
import static dev.roime.application.catalog.ItemField.HOLDING_COST;
import static dev.roime.application.catalog.ItemField.HOLDING_EXPONENT;
import static dev.roime.application.catalog.ItemField.HOLDING_RATE;
import static dev.roime.application.catalog.ItemField.LEAD_TIME;
import static dev.roime.application.catalog.ItemField.LEAD_TIME_SD;
import static dev.roime.application.catalog.ItemField.MAX_CYCLE;
import static dev.roime.application.catalog.ItemField.MAX_EXPENSE;
import static dev.roime.application.catalog.ItemField.MAX_PRICE;
import static dev.roime.application.catalog.ItemField.MAX_PRICE_CHANGE;
import static dev.roime.application.catalog.ItemField.MAX_STOCK;
import static dev.roime.application.catalog.ItemField.MIN_AVAILABILITY;
import static dev.roime.application.catalog.ItemField.MIN_MARGIN;
import static dev.roime.application.catalog.ItemField.MIN_ORDER;
import static dev.roime.application.catalog.ItemField.MIN_PRICE;
import static dev.roime.application.catalog.ItemField.MIN_STOCK;
import static dev.roime.application.catalog.ItemField.MUST_STOCK;
import static dev.roime.application.catalog.ItemField.OBSERVED_MAX_PRICE;
import static dev.roime.application.catalog.ItemField.OBSERVED_MAX_STOCK;
import static dev.roime.application.catalog.ItemField.OBSERVED_MIN_PRICE;
import static dev.roime.application.catalog.ItemField.ORDER_COST;
import static dev.roime.application.catalog.ItemField.PACK_SIZE;
import static dev.roime.application.catalog.ItemField.PERIOD;
import static dev.roime.application.catalog.ItemField.PRICE;
import static dev.roime.application.catalog.ItemField.PRICE_ELASTICITY;
import static dev.roime.application.catalog.ItemField.PRICE_ENDING;
import static dev.roime.application.catalog.ItemField.PRICE_SENSITIVITY;
import static dev.roime.application.catalog.ItemField.PRICE_STEP;
import static dev.roime.application.catalog.ItemField.SERVICE_LEVEL;
import static dev.roime.application.catalog.ItemField.STOCK_ELASTICITY;
import static dev.roime.application.catalog.ItemField.TAX_RATE;
import static dev.roime.application.catalog.ItemField.UNIT_COST;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.demand.DemandCurve;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Period;
import dev.roime.domain.item.PriceRange;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.policy.Policy;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;

/** Turns a description's fields into the domain's item, and names any field that is missing or at odds with another. */
final class ItemAssembler {
    /** Two figures within this share of each other may be the same one, rounded by a spreadsheet. */
    private static final double ROUNDING = 1e-4;

    private static final List<DemandCurve> CURVES =
            List.of(DemandCurve.exponential(), DemandCurve.isoelastic(), DemandCurve.linear());

    private final ItemDescription fields;
    private final Item.Builder item = Item.builder();

    ItemAssembler(ItemDescription fields) {
        this.fields = fields;
    }

    Item assemble() {
        fields.text(PERIOD).ifPresent(text -> item.period(Period.parse(text)));
        observations();
        RequiredFields.check(fields);
        catalogueRole();
        costs();
        item.demand(demand());
        priceLimits();
        stockLimits();
        history();
        return DemandModel.applied(fields, item.build());
    }

    /** Checked even where nothing uses them, so that a wrong value is never accepted in silence. */
    private void observations() {
        require(CURRENT_PRICE, value -> value > 0, "above 0");
        require(CURRENT_LOT_SIZE, value -> value > 0, "above 0");
        require(CURRENT_STOCK, value -> value >= 0, "0 or more");
        require(CURRENT_REORDER_POINT, value -> value >= 0, "0 or more");
        require(LEAD_TIME_SD, value -> value >= 0, "0 or more");
        require(DEMAND_ERROR, value -> value >= 0, "0 or more");
        require(DEMAND_SD, value -> value >= 0, "0 or more");
    }

    /** These concern the item's place among others, so a plan reads them from the description. */
    private void catalogueRole() {
        require(DIVERSION, value -> value >= 0 && value < 1, "from 0 to below 1");
        if (fields.number(DIVERSION).orElse(0) > 0) {
            neededBy(DIVERSION, CURRENT_PRICE);
        }
        String mustStock = fields.text(MUST_STOCK).orElse("no");
        if (!mustStock.equals("yes") && !mustStock.equals("no")) {
            throw new InvalidValueException(MUST_STOCK.key(), "is \"" + mustStock + "\", but must be yes or no.");
        }
    }

    private void costs() {
        item.unitCost(value(UNIT_COST));
        item.orderCost(value(ORDER_COST));
        if (choosesFirst(HOLDING_COST, HOLDING_RATE)) {
            item.holdingCost(value(HOLDING_COST));
        } else {
            item.holdingRate(value(HOLDING_RATE));
        }
        item.taxRate(fields.number(TAX_RATE).orElse(0));
        item.holdingExponent(fields.number(HOLDING_EXPONENT).orElse(1));
        item.decayRate(fields.number(DECAY_RATE).orElse(0));
        if (fields.has(DISCOUNTS) || fields.has(DISCOUNT_KIND)) {
            item.discounts(DiscountNotation.parse(
                    fields.text(DISCOUNTS).orElse(""),
                    fields.text(DISCOUNT_KIND).orElse("all-units")));
        }
    }

    private Demand demand() {
        DemandCurve curve = fields.text(DEMAND_CURVE).map(ItemAssembler::curve).orElse(DemandCurve.exponential());
        double sensitivity = fields.has(PRICE_ELASTICITY)
                ? agreed(
                        PRICE_SENSITIVITY,
                        curve.sensitivityFor(Math.abs(value(PRICE_ELASTICITY)), value(CURRENT_PRICE)))
                : value(PRICE_SENSITIVITY);
        double stockElasticity = value(STOCK_ELASTICITY);
        if (!fields.has(CURRENT_DEMAND)) {
            return new Demand(curve, value(DEMAND_SCALE), sensitivity, stockElasticity);
        }
        Demand shape = new Demand(curve, 1, sensitivity, stockElasticity);
        if (fields.has(DEMAND_SCALE) && stockElasticity != 0 && !fields.has(CURRENT_STOCK)) {
            throw bothGiven(DEMAND_SCALE, CURRENT_DEMAND);
        }
        double stock = stockElasticity == 0 ? 1 : neededBy(CURRENT_DEMAND, CURRENT_STOCK);
        Demand today = shape.through(value(CURRENT_PRICE), stock, value(CURRENT_DEMAND));
        return new Demand(curve, agreed(DEMAND_SCALE, today.scale()), sensitivity, stockElasticity);
    }

    /** What a field's alternative implies. The field may be given too, as in a pooled fit, if it says the same. */
    private double agreed(ItemField field, double implied) {
        if (fields.has(field) && !(Math.abs(value(field) - implied) <= ROUNDING * implied)) {
            throw bothGiven(field, field.alternative().orElseThrow());
        }
        return implied;
    }

    private void priceLimits() {
        limit(PRICE, Limit::fixedPrice);
        limit(MIN_PRICE, Limit::minPrice);
        limit(MAX_PRICE, Limit::maxPrice);
        if (fields.has(PRICE_ENDING) || fields.has(PRICE_STEP)) {
            item.limit(Limit.priceEnding(
                    fields.number(PRICE_ENDING).orElse(0),
                    fields.number(PRICE_STEP).orElse(1)));
        }
        if (fields.has(MAX_PRICE_CHANGE)) {
            item.limit(Limit.maxPriceChange(value(CURRENT_PRICE), value(MAX_PRICE_CHANGE)));
        }
        limit(MIN_MARGIN, Limit::minMargin);
    }

    private void stockLimits() {
        limit(MAX_STOCK, Limit::maxStock);
        limit(MIN_STOCK, Limit::minStock);
        limit(MIN_ORDER, Limit::minOrder);
        limit(PACK_SIZE, Limit::packSize);
        limit(MIN_AVAILABILITY, Limit::minAvailability);
        limit(MAX_CYCLE, Limit::maxCycle);
        limit(MAX_EXPENSE, Limit::maxExpense);
        item.leadTime(fields.number(LEAD_TIME).orElse(0));
        if (fields.has(SERVICE_LEVEL)) {
            item.limit(Limit.serviceLevel(value(SERVICE_LEVEL), value(DEMAND_SD), value(LEAD_TIME)));
        }
    }

    private void history() {
        if (fields.has(CURRENT_LOT_SIZE)) {
            item.currentPolicy(Policy.ofLot(
                    value(CURRENT_PRICE),
                    value(CURRENT_LOT_SIZE),
                    fields.number(CURRENT_REORDER_POINT).orElse(0)));
        }
        fields.number(OBSERVED_MAX_STOCK).ifPresent(item::observedMaxStock);
        if (fields.has(OBSERVED_MIN_PRICE) || fields.has(OBSERVED_MAX_PRICE)) {
            item.observedPrices(new PriceRange(
                    fields.number(OBSERVED_MIN_PRICE).orElse(0),
                    fields.number(OBSERVED_MAX_PRICE).orElse(Double.POSITIVE_INFINITY)));
        }
    }

    private void limit(ItemField field, DoubleFunction<Limit> limit) {
        if (fields.has(field)) {
            item.limit(limit.apply(value(field)));
        }
    }

    private boolean choosesFirst(ItemField first, ItemField second) {
        if (fields.has(first) && fields.has(second)) {
            throw bothGiven(first, second);
        }
        return fields.has(first);
    }

    private static InvalidValueException bothGiven(ItemField first, ItemField second) {
        return new InvalidValueException(
                first.key(), "and " + second.key() + " are both given, but they set the same thing. Keep one of them.");
    }

    /** For a need that depends on a value, which {@link RequiredFields} therefore cannot know. */
    private double neededBy(ItemField user, ItemField field) {
        if (!fields.has(field)) {
            throw new InvalidValueException(field.key(), "is missing. It is needed with " + user.key() + ".");
        }
        return value(field);
    }

    private void require(ItemField field, DoublePredicate holds, String rule) {
        if (fields.has(field) && !holds.test(value(field))) {
            throw InvalidValueException.of(field.key(), value(field), rule, "Leave the cell empty if it is unknown.");
        }
    }

    private double value(ItemField field) {
        return fields.presentNumber(field);
    }

    private static DemandCurve curve(String name) {
        return CURVES.stream()
                .filter(curve -> curve.key().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException(
                        DEMAND_CURVE.key(), "is \"" + name + "\", but must be exponential, isoelastic or linear."));
    }
}
