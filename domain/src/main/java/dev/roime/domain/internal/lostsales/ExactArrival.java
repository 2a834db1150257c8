package dev.roime.domain.internal.lostsales;

import java.util.Arrays;

/**
 * The stock after a lead time with one order open, by uniformisation: customers are offered at the rate of the fullest
 * shelf, and come with the chance {@code (x/r)^β}. The number offered is Poisson, or negative binomial where the lead
 * time is gamma distributed. Every term is positive, so nothing cancels.
 */
final class ExactArrival {
    /** Chances below this change no figure. */
    private static final double NEGLIGIBLE = 1e-16;

    /** The deepest fall below the order point that is followed. The caller keeps to cases that stay within it. */
    private static final int MAX_DEPTH = 400;

    private final Shelf shelf;
    private final long orderAt;
    private final double goesOn;

    /** By units sold since the order: the chance that an offered customer comes. The last level keeps all it gets. */
    private final double[] comes;

    ExactArrival(Shelf shelf, long orderAt) {
        this.shelf = shelf;
        this.orderAt = orderAt;
        goesOn = shelf.furtherUnits() / (1 + shelf.furtherUnits());
        comes = new double[(int) Math.min(orderAt, MAX_DEPTH) + 1];
        for (int sold = 0; sold < comes.length - 1; sold++) {
            comes[sold] = shelf.beta() == 0 ? 1 : Math.pow(1 - sold / (double) orderAt, shelf.beta());
        }
    }

    long orderAt() {
        return orderAt;
    }

    Arrival after(LeadTime leadTime) {
        double scatter = leadTime.scatter() + leadTime.rateScatter();
        Arrival arrival = after(leadTime.mean(), scatter);
        double squared = leadTime.mean() * leadTime.mean();
        double fromRate = squared * leadTime.rateScatter();
        return fromRate == 0 || arrival.timeEmpty() == 0
                ? arrival
                : arrival.underRateError(
                        arrival.chance(arrival.size() - 1),
                        fromRate,
                        fromRate / (squared * scatter + shelf.sellingVariance((double) orderAt)));
    }

    /**
     * @param leadTime its mean, in the shelf's unit of time
     * @param scatter its variance over its mean squared
     */
    private Arrival after(double leadTime, double scatter) {
        int last = comes.length - 1;
        double offered = leadTime * Math.pow((double) orderAt, shelf.beta()) * (1 - goesOn);
        double[] now = new double[last + 1];
        double[] mixed = new double[last + 1];
        // The customer who sets off the order may want more.
        int from = 0;
        int to = advance(now, 0, 0, 1);
        double weight = Math.exp(scatter == 0 ? -offered : -Math.log1p(offered * scatter) / scatter);
        double ratio = offered / (1 + offered * scatter);
        double remaining = 1;
        for (int count = 0; from < last && (count < offered || weight > NEGLIGIBLE); count++) {
            for (int sold = from; sold <= to; sold++) {
                mixed[sold] += weight * now[sold];
            }
            remaining -= weight;
            weight *= ratio * (1 + count * scatter) / (count + 1);
            to = advance(now, from, to, 0);
            while (from < to && now[from] < NEGLIGIBLE) {
                from++;
            }
        }
        for (int sold = from; sold <= to; sold++) {
            mixed[sold] += Math.max(0, remaining) * now[sold];
        }
        return arrival(Arrays.copyOf(mixed, to + 1), leadTime);
    }

    /** Offers one customer to the levels that have a chance, and returns the deepest level that has one afterwards. */
    private int advance(double[] now, int from, int to, double buyingAtStart) {
        int last = now.length - 1;
        double buying = buyingAtStart;
        int sold = from;
        for (; sold < last && (sold <= to || buying * goesOn > NEGLIGIBLE); sold++) {
            double coming = now[sold] * comes[sold];
            now[sold] += buying * (1 - goesOn) - coming;
            buying = goesOn == 0 ? coming : buying * goesOn + coming;
        }
        now[sold] += buying;
        return buying > NEGLIGIBLE || sold <= to || sold == last ? sold : Math.max(to, sold - 1);
    }

    private Arrival arrival(double[] chances, double leadTime) {
        double[] stocks = new double[chances.length];
        double timeLeft = 0;
        for (int sold = 0; sold < chances.length; sold++) {
            stocks[sold] = (double) (orderAt - sold);
            timeLeft += chances[sold] * shelf.timeToEmpty(stocks[sold]);
        }
        // The lead time is spent selling or standing empty.
        double selling = shelf.sellingTime((double) orderAt) - timeLeft;
        return new Arrival(stocks, chances, chances.length > orderAt ? Math.max(0, leadTime - selling) : 0);
    }
}
