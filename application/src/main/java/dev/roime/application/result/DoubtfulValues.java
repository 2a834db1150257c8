package dev.roime.application.result;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.HurdleRate;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds values that are legal and probably mistyped, and names the likely slip. */
final class DoubtfulValues {

    /** Nobody means 200% or more by a share that is usually well below 100%. */
    private static final double DOUBTFUL_SHARE = 2;

    /** A loss leader sells a little below its cost, not at half of it. */
    private static final double MOST_COST_OVER_PRICE = 2;

    /** Beyond any retail mark-up, and below the 100 of a price in cents. */
    private static final double MOST_PRICE_OVER_COST = 50;

    /** Measured elasticities are nearly all below 10. */
    private static final double MOST_ELASTICITY = 20;

    /** Even cut flowers lose less of their stock in a day. */
    private static final double MOST_DAILY_DECAY = 0.5;

    private final ItemDescription fields;
    private final Optional<Period> period;
    private final List<Notice> doubts = new ArrayList<>(0);

    private DoubtfulValues(CatalogEntry.Valid entry) {
        fields = entry.description();
        period = entry.item().period();
    }

    static List<Notice> in(CatalogEntry.Valid entry) {
        DoubtfulValues check = new DoubtfulValues(entry);
        check.holdingRate();
        check.costAgainstPrice();
        check.shares();
        check.leadTime();
        return check.doubts;
    }

    /** A hurdle rate that shuts an item out, where it looks like a percentage without its sign. */
    static Optional<Notice> in(Objective objective, Outcome outcome) {
        return outcome.status() == Status.EXCLUDED
                        && objective instanceof HurdleRate hurdle
                        && hurdle.rate() >= DOUBTFUL_SHARE
                ? Optional.of(percentSignLeftOut("hurdle", hurdle.rate()))
                : Optional.empty();
    }

    private void holdingRate() {
        double rate = value(ItemField.HOLDING_RATE);
        double yearly = rate * periodsIn(Period.YEAR);
        if (rate >= DOUBTFUL_SHARE) {
            doubts.add(percentSignLeftOut(ItemField.HOLDING_RATE.key(), rate));
        } else if (yearly >= DOUBTFUL_SHARE) {
            doubts.add(
                    about(ItemField.HOLDING_RATE)
                            .figure("yearly", yearly)
                            .saying(
                                    "holding_rate comes to {yearly:percent} a year. If {value:percent} is the yearly rate, write {value:percent}/year."));
        }
    }

    private void costAgainstPrice() {
        ItemField priced = fields.has(ItemField.CURRENT_PRICE) ? ItemField.CURRENT_PRICE : ItemField.PRICE;
        double cost = value(ItemField.UNIT_COST);
        double price = value(priced);
        double pack = value(ItemField.PACK_SIZE);
        if (cost >= MOST_COST_OVER_PRICE * price) {
            doubts.add(about(ItemField.UNIT_COST)
                    .figure("times", cost / price)
                    .figure("pack_size", pack)
                    .figure("each", cost / pack)
                    .saying("unit_cost is {times} times the price. "
                            + (cost / pack < price
                                    ? "If it is the cost of a case of {pack_size}, one unit costs {each}."
                                    : "Check that it is the cost of one unit, and not of a case.")));
        } else if (price >= MOST_PRICE_OVER_COST * cost) {
            doubts.add(
                    about(priced)
                            .figure("times", price / cost)
                            .saying(
                                    "The price is {times} times unit_cost. Check that both are for one unit, in one currency."));
        }
    }

    private void shares() {
        if (value(ItemField.MAX_PRICE_CHANGE) >= DOUBTFUL_SHARE) {
            doubts.add(percentSignLeftOut(ItemField.MAX_PRICE_CHANGE.key(), value(ItemField.MAX_PRICE_CHANGE)));
        }
        if (value(ItemField.DECAY_RATE) * periodsIn(Period.DAY) >= MOST_DAILY_DECAY) {
            doubts.add(percentSignLeftOut(ItemField.DECAY_RATE.key(), value(ItemField.DECAY_RATE)));
        }
        if (Math.abs(value(ItemField.PRICE_ELASTICITY)) >= MOST_ELASTICITY) {
            doubts.add(
                    about(ItemField.PRICE_ELASTICITY)
                            .saying(
                                    "price_elasticity is {value}, where 1 to 5 is usual. It is the percent less sold for a price that is 1% higher."));
        }
    }

    private void leadTime() {
        if (value(ItemField.LEAD_TIME) >= periodsIn(Period.YEAR)) {
            doubts.add(about(ItemField.LEAD_TIME)
                    .text("period", period.orElseThrow().key())
                    .saying("lead_time is {value} {period}s. If it is in days, write {value} days."));
        }
    }

    private static Notice percentSignLeftOut(String name, double value) {
        return Notice.about(ResultCode.DOUBTFUL_VALUE, name)
                .figure("value", value)
                .text("name", name)
                .figure("meant", value / 100)
                .saying("{name} is {value}, which means {value:percent}. Write {value}% as {meant} or {value}%.");
    }

    private Notice.Builder about(ItemField field) {
        return Notice.about(ResultCode.DOUBTFUL_VALUE, field.key()).figure("value", value(field));
    }

    /** NaN, which fails every comparison, if the field is unset. */
    private double value(ItemField field) {
        return fields.number(field).orElse(Double.NaN);
    }

    /** NaN if the item names no period. */
    private double periodsIn(Period span) {
        return period.isPresent() ? span.in(period.get()) : Double.NaN;
    }
}
