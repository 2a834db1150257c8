package dev.roime.domain.internal.lostsales;

import dev.roime.domain.internal.math.PearsonThree;
import dev.roime.domain.internal.math.Roots;

/**
 * What a delivery finds, at a cost that does not grow with the sales rate.
 *
 * <p>With one order open, the negative part of the {@link Slack} is the time with an empty shelf, and its positive part
 * is what the stock at delivery would last. With more, the {@code ⌊r/q⌋ + 1} orders that are open at a stock-out share
 * the shortfall, and each stock-out delays later orders. The slack is then cut off a little below 0: one unit below for
 * lots of one unit, which gives Erlang's loss formula exactly, and further for larger lots.
 *
 * <p>One large lump can empty the shelf at once. The orders that it sets off then arrive together, which is exact
 * without a lead time. The share of such stock-outs weighs that case against the other.
 */
final class ApproximateArrival {
    // These five were fitted to simulations of 840 random rules with 2 to 20 open orders.

    /** The depth of the cut, in standard deviations of one lot's demand, where many orders are open. */
    private static final double CUT_DEPTH = 0.65;

    /** With few orders open, the cut is deeper once {@code r/q} passes a whole number by more than this. */
    private static final double NEUTRAL_REMAINDER = 0.35;

    /** Each cycle within a lead time, after the first {@link #UNDAMPED_CYCLES}, damps by this share of its full effect. */
    private static final double DAMPING_SHARE = 0.7;

    private static final double UNDAMPED_CYCLES = 1.45;

    /** How much more overtaking evens out the deliveries where few orders are open. */
    private static final double FEW_ORDERS_OVERTAKING = 1.35;

    /** Below this chance of any stock at delivery, a quotient by it is rounding error. */
    private static final double RARE = 1e-7;

    private static final double TOLERANCE = 1e-10;
    private static final int MAX_STEPS = 60;

    /** A secant step of this share leaves an error near the tolerance. */
    private static final double LAST_STEP = 1e-7;

    /** Secants that have not settled after this many steps have met a kink, and give way to a bracket. */
    private static final int SECANT_STEPS = 4;

    private final Shelf shelf;
    private final double orderAt;
    private final double lot;
    private final double earlierOrders;
    private final LeadTime leadTime;

    /** The chance that the customer who sets off an order takes all the stock. */
    private final double emptiedAtOnce;

    ApproximateArrival(Shelf shelf, long orderAt, long lot, LeadTime leadTime) {
        this.shelf = shelf;
        this.orderAt = (double) orderAt;
        this.lot = (double) lot;
        this.leadTime = leadTime;
        earlierOrders = Math.floor(this.orderAt / this.lot);
        emptiedAtOnce = shelf.chanceOfFurther(this.orderAt);
    }

    /** The slack's mean. Where it takes a root search, a guess near it shortens that. */
    double meanSlack(double guess) {
        double single = shelf.sellingTime(orderAt) - leadTime.mean();
        if (earlierOrders == 0 || shelf.beta() == 0 || !Double.isFinite(single)) {
            return single;
        }
        // While no other customer comes, orders overlap only within one lump, and the single order's slack is right.
        double inOneLump = shelf.chanceOfFurther(1)
                * Math.exp(-leadTime.mean() * Math.pow(orderAt, shelf.beta()) / (1 + shelf.furtherUnits()));
        return inOneLump * single + (1 - inOneLump) * balancedSlack(single, guess);
    }

    private double balancedSlack(double single, double guess) {
        double from = Math.min(shelf.timeToEmpty(orderAt), Double.isFinite(guess) ? Math.max(single, guess) : single);
        Slack slack = slack(from);
        double atFrom = imbalance(slack);
        double step = atFrom / slack.damping();
        for (int steps = 0; steps < MAX_STEPS && Math.abs(step) > TOLERANCE * Math.abs(from); steps++) {
            double to = from + step;
            double atTo = imbalance(slack(to));
            double ahead = atTo / (atFrom - atTo);
            if (Math.abs(ahead * step) < LAST_STEP * Math.abs(to)) {
                return to + ahead * step;
            }
            if ((atTo > 0) != (atFrom > 0) && steps >= SECANT_STEPS) {
                return Roots.between(mean -> imbalance(slack(mean)), from, atFrom, to, atTo, TOLERANCE);
            }
            step *= ahead > -1 ? Math.min(4, ahead) : 2;
            from = to;
            atFrom = atTo;
        }
        return from;
    }

    Arrival arrival(double meanSlack) {
        Slack slack = slack(meanSlack);
        PearsonThree below = slack.belowZero(emptiedAtOnce);
        Arrival arrival = arrival(slack, below);
        if (slack.fromRate() == 0 || below.shortfall() == 0) {
            return arrival;
        }
        double ownShare = arrival.timeEmpty() / below.shortfall();
        return arrival.underRateError(below.chance(), slack.fromRate() * ownShare * ownShare, slack.rateShare());
    }

    /** By Little's law, the time for which orders are open during one cycle is one lead time. This is the excess. */
    private double imbalance(Slack slack) {
        Arrival arrival = arrival(slack, slack.belowZero(emptiedAtOnce));
        double sum = (earlierOrders + 1) * arrival.timeEmpty() - leadTime.mean();
        for (int i = 0; i < arrival.size(); i++) {
            double stock = arrival.stock(i);
            double others = Math.max(0, Math.floor((orderAt - stock) / lot));
            if (arrival.chance(i) > 0) {
                sum += arrival.chance(i)
                        * (shelf.sellingTime(orderAt - others * lot)
                                + others * shelf.timeToEmpty(stock + lot)
                                - (others + 1) * shelf.timeToEmpty(stock));
            }
        }
        return sum;
    }

    private Slack slack(double mean) {
        if (earlierOrders == 0 || shelf.beta() == 0) {
            return withDeliveries(mean, shelf.sellingVariance(orderAt), shelf.sellingThirdCumulant(orderAt), 1, 1, lot);
        }
        // The r units are sold in cycles between the usual stock at delivery and a lot more, and then down to nothing.
        double low = Math.min(orderAt, shelf.stockLasting(mean));
        double top = Math.min(orderAt, low + lot);
        double cycles = Math.max(1, (orderAt - low) / lot);
        double damping = 1
                + DAMPING_SHARE
                        * Math.max(0, cycles - UNDAMPED_CYCLES)
                        * (1 - Math.pow(low / (low + lot), shelf.beta()));
        double variance = shelf.sellingVariance(low);
        double third = shelf.sellingThirdCumulant(low);
        return withDeliveries(
                mean,
                variance + cycles * (shelf.sellingVariance(top) - variance) / damping,
                third + cycles * (shelf.sellingThirdCumulant(top) - third) / (damping * damping),
                damping,
                rateDamping(low),
                shelf.sellingTime(low + lot) - shelf.sellingTime(low));
    }

    /** A rate that stays high must empty the shelf in every cycle of a lead time, each of which then sells more slowly. */
    private double rateDamping(double low) {
        double kept = (shelf.sellingTime(low + lot) - shelf.sellingTime(lot)) / shelf.sellingTime(low);
        return 1 + (orderAt / lot - 0.5) * (1 - kept);
    }

    /** Adds the scatter of the lead time and of the rate to that of the sales. */
    private Slack withDeliveries(
            double mean, double variance, double third, double damping, double rateDamping, double cycleTime) {
        double squared = leadTime.mean() * leadTime.mean();
        double fromLeadTime = squared * leadTime.scatter();
        if (earlierOrders > 0 && fromLeadTime > 0) {
            // Orders that overtake each other even out, and fully so where a lot is no more than a customer takes.
            double overtaking =
                    Math.PI * fromLeadTime / (cycleTime * cycleTime) * (1 + FEW_ORDERS_OVERTAKING / earlierOrders);
            fromLeadTime *= Math.max(0, 1 - shelf.dispersion() / lot) / Math.sqrt(1 + overtaking) / damping;
        }
        double fromRate = squared * leadTime.rateScatter() / (rateDamping * rateDamping);
        return new Slack(
                mean, variance, third, leadTime.mean(), fromLeadTime, fromRate, damping, rateDamping, lot / cycleTime);
    }

    private Arrival arrival(Slack slack, PearsonThree below) {
        if (earlierOrders == 0 || below.chance() < Slack.NEGLIGIBLE || below.shortfall() + emptiedAtOnce == 0) {
            return threePoints(
                    below.varianceAbove(), below.chance(), below.shortfall(), slack.mean() + below.shortfall());
        }
        // A stock-out costs the time with an empty shelf, and the rest of the lump that emptied it.
        double further = shelf.furtherUnits();
        double alone = below.shortfall() + further * below.chance();
        double open = earlierOrders + 1;
        double atOnce = Math.min(1, emptiedAtOnce / below.chance());
        // Of the orders that one lump sets off, only the first can find the shelf empty.
        double first = (1 - shelf.chanceOfFurther(lot)) / (1 - shelf.chanceOfFurther(open * lot));
        double most = open * first * alone;
        double shared = atOnce * most
                + (1 - atOnce)
                        * Math.min(most, alone + gainFromCut(slack, Math.max(0, slack.mean() - further + alone)));
        double rateShare = slack.rateShare();
        double faster = rateShare * slack.rateDamping()
                + (1 - rateShare) * slack.damping() * Math.pow(slack.pace(), earlierOrders / open);
        double perOrder = Math.min(alone, shared / open * (atOnce + (1 - atOnce) * faster));
        // Any of the orders that other customers set off can end the wait.
        double otherDeliveries = earlierOrders * (1 - shelf.chanceOfFurther(lot));
        double ownWait = below.shortfall() / below.chance();
        double wait = ownWait == 0
                ? 0
                : atOnce * ownWait + (1 - atOnce) / Math.hypot(1 / ownWait, otherDeliveries / leadTime.mean());
        double empty = Math.min(below.chance(), perOrder / (wait + further));
        return threePoints(
                below.varianceAbove(), empty, perOrder - further * empty, slack.mean() + shared - further * empty);
    }

    /** What the mean stock at delivery gains when the chance below the cut is spread over the rest. */
    private double gainFromCut(Slack slack, double stockLeft) {
        double remainder = orderAt / lot - earlierOrders;
        double depth = 1
                + (CUT_DEPTH + (remainder - NEUTRAL_REMAINDER) / earlierOrders)
                        * (Math.sqrt(lot) - 1)
                        * Math.sqrt(shelf.dispersion())
                        * (1 - slack.fromLeadTime() / slack.variance());
        PearsonThree cut = PearsonThree.belowZero(
                slack.mean() + depth,
                slack.variance() + shelf.sellingVariance(1),
                slack.thirdCumulant() + shelf.sellingThirdCumulant(1));
        // An error in the rate lasts from order to order, so no stock-out makes up for it.
        return stockLeft * cut.chance() / Math.max(RARE, 1 - cut.chance()) * (1 - slack.rateShare());
    }

    /** An empty shelf, and two stocks that have the mean and variance of the rest. */
    private Arrival threePoints(double varianceAbove, double empty, double timeEmpty, double timeLeft) {
        double stocked = Math.max(RARE, 1 - empty);
        double mean = Math.max(0, timeLeft) / stocked;
        double lastUnit = shelf.timeToEmpty(1);
        if (mean <= lastUnit) {
            double chance = stocked * mean / lastUnit;
            return new Arrival(new double[] {0, 1}, new double[] {1 - chance, chance}, timeEmpty);
        }
        double spread = 0;
        if (shelf.beta() > 0) {
            // The slack also holds the scatter in selling what is left, which the stock itself does not have.
            double variance = varianceAbove - shelf.sellingVariance(shelf.stockLasting(mean));
            spread = Math.min(mean - lastUnit, Math.sqrt(Math.max(0, variance)));
        }
        return new Arrival(
                new double[] {0, shelf.stockLasting(mean - spread), shelf.stockLasting(mean + spread)},
                new double[] {1 - stocked, stocked / 2, stocked / 2},
                timeEmpty);
    }
}
