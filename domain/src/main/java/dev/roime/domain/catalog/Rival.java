package dev.roime.domain.catalog;

import dev.roime.domain.demand.Demand;
import dev.roime.domain.internal.flow.Regions;
import dev.roime.domain.internal.region.Region;
import dev.roime.domain.internal.rivals.Diversion;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Period;
import dev.roime.domain.limit.Bounds;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.policy.Evaluation;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** One item of a {@link RivalGroup}, as it stands in the present round. */
final class Rival {
    /** A price that changes by a smaller share than this has settled. */
    static final double SETTLED = 1e-7;

    /** The model lets rivals take more than all of an item's sales. It keeps this share of them. */
    private static final double LEAST_SALES = 0.02;

    /** An item without a price cap has no optimum once its sales are this many times those of its own curve. */
    private static final double RUNAWAY_SALES = 20;

    /** A price that has gone back to an earlier answer this often is torn between two endings, and stays. */
    private static final int MOST_RETURNS = 3;

    private final Item item;
    private final Listing.Rivalry rivalry;
    private final Region region;
    private double price;
    private double lastStep;
    private double answered;
    private double answeredBefore;
    private int returns;
    private double salesFactor = 1;
    private double charge;
    private Optional<Evaluation> plan = Optional.empty();
    private boolean dropped;
    private boolean runaway;
    private boolean outweighed;

    Rival(Item item, Listing.Rivalry rivalry) {
        this.item = item;
        this.rivalry = rivalry;
        region = Regions.of(item);
        price = rivalry.currentPrice();
        answered = price;
    }

    /** Sales a day at today's price, with the stock of the present plan. */
    double salesToday() {
        double stock = plan.map(
                        best -> best.policy().orderLevel() - best.policy().lotSize() / 2)
                .orElse(1.0);
        return perDay(item.demand().rate(rivalry.currentPrice(), stock));
    }

    double diversion() {
        return rivalry.diversion();
    }

    /** Sales on the item's own curve, over today's. */
    double lift() {
        Demand demand = item.demand();
        double lift = Math.exp(demand.logRate(price) - demand.logRate(rivalry.currentPrice()));
        return dropped ? 0 : Double.isFinite(lift) ? lift : 1;
    }

    /** What one more unit earns when money costs this much; nothing for an item that is not stocked. */
    double margin(double hurdle) {
        return plan.map(best -> Diversion.margin(item, price, best, hurdle)).orElse(0.0);
    }

    /** A figure of the present plan, a day. */
    double perDay(ToDoubleFunction<Evaluation> rate) {
        return plan.map(best -> perDay(rate.applyAsDouble(best))).orElse(0.0);
    }

    /** Takes what the others' prices add to the item's sales, as a share of today's, and what a unit of it costs them. */
    void meet(double shift, double displacedMargin, double hurdle) {
        double own = dropped ? 1 : lift();
        salesFactor = own > 0 ? Math.max(LEAST_SALES, 1 + shift / own) : 1;
        outweighed = isOutweighedBy(displacedMargin, hurdle);
        charge = outweighed ? 0 : displacedMargin;
        if (salesFactor > RUNAWAY_SALES && !region.capsPrice()) {
            runaway = true;
            price = rivalry.currentPrice();
            salesFactor = 1;
        }
    }

    /**
     * The item as a one-item solver must see it: with its sales among the rivals, and charged for what it takes. One
     * that takes more than it earns at any allowed price stays on sale, at the highest.
     */
    Item charged() {
        if (outweighed) {
            return amongRivals().limit(new StatedPrice(region.lastPrice())).build();
        }
        return runaway
                ? item
                : amongRivals().salesCharge(item.salesCharge() + charge).build();
    }

    /** The item at its present price, and at true costs. */
    Item atItsPrice() {
        return amongRivals().limit(new StatedPrice(price)).build();
    }

    /** Moves to a solver's answer for {@link #charged}, and returns the relative change of its price; 1 if it comes or goes. */
    double adopt(Optional<Evaluation> answer, boolean leftOut) {
        boolean flipped = dropped != leftOut;
        dropped = leftOut;
        plan = answer.map(this::atTrueCosts);
        noteAnswer(
                plan.filter(best -> !runaway).map(best -> best.policy().price()).orElse(rivalry.currentPrice()));
        double step = answered - price;
        // Rivals that all move at once overshoot, so a price that turns back goes half the way.
        price = step * lastStep < 0 ? price + step / 2 : answered;
        lastStep = step;
        return flipped ? 1 : Math.abs(step) / price;
    }

    /** Ends the rounds at the price of the last answer. */
    void settle() {
        price = answered;
    }

    boolean isAt(Evaluation answer) {
        return Math.abs(answer.policy().price() / price - 1) < 10 * SETTLED;
    }

    boolean isDropped() {
        return dropped;
    }

    boolean isRunaway() {
        return runaway;
    }

    Outcome atTrueCosts(Outcome charged) {
        return charged.withEvaluation(this::atTrueCosts);
    }

    /** The figures without the charge, which is no money that the shop spends. */
    Evaluation atTrueCosts(Evaluation charged) {
        if (runaway || charge == 0) {
            return charged;
        }
        double unitRevenue = item.unitRevenue(charged.policy().price()) - charge;
        double sales = item.decayRate() == 0 || unitRevenue == 0
                ? charged.purchaseRate()
                : (charged.profitRate() + charged.expenseRate()) / unitRevenue;
        double profit = charged.profitRate() + charge * sales;
        return new Evaluation(
                charged.policy(),
                charged.cycleTime(),
                charged.inventoryCostPerUnit(),
                charged.expenseRate(),
                profit,
                profit / charged.expenseRate(),
                charged.orderAt(),
                charged.availability());
    }

    /** Rivals add a fixed number of units, so the curve is moved to the new sales and keeps its slope at this price. */
    private Item.Builder amongRivals() {
        Demand own = item.demand();
        if (salesFactor == 1 || own.rate(price, 1) == 0) {
            return item.toBuilder();
        }
        double elasticity = own.curve().elasticity(own.priceSensitivity(), price) / salesFactor;
        Demand moved = new Demand(own.curve(), 1, own.curve().sensitivityFor(elasticity, price), own.stockElasticity());
        return item.toBuilder().demand(moved.through(price, 1, salesFactor * own.rate(price, 1)));
    }

    private boolean isOutweighedBy(double displacedMargin, double hurdle) {
        double costPerUnit =
                plan.map(best -> best.expenseRate() / best.purchaseRate()).orElse(item.unitCost());
        return displacedMargin > 0
                && region.capsPrice()
                && region.lastPrice() > 0
                && item.unitRevenue(region.lastPrice()) - (1 + hurdle) * costPerUnit <= displacedMargin;
    }

    private void noteAnswer(double answer) {
        if (answer != answered && returns < MOST_RETURNS) {
            returns += answer == answeredBefore ? 1 : 0;
            answeredBefore = answered;
            answered = answer;
        }
    }

    private double perDay(double rate) {
        return rate * item.period().map(Period.DAY::in).orElse(1.0);
    }

    /** Named so that an outcome says what holds its price. */
    private record StatedPrice(double price) implements Limit {
        @Override
        public String name() {
            return "diversion";
        }

        @Override
        public void restrict(Bounds bounds) {
            bounds.priceAtLeast(price);
            bounds.priceAtMost(price);
        }
    }
}
