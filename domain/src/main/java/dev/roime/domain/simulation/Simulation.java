package dev.roime.domain.simulation;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.demand.RandomDemand;
import dev.roime.domain.internal.Require;
import dev.roime.domain.internal.text.Numerals;
import dev.roime.domain.item.Item;
import dev.roime.domain.policy.ReorderRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.hipparchus.special.Erf;

/**
 * What a reorder rule earned against seeded random customers. An item with steady demand gets Poisson customers.
 * Where the demand rate has an error, the run is shared among rates that are equally likely, and the figures are means.
 *
 * <pre>{@code
 * Simulation run = Simulation.of(item, new ReorderRule(18.5, 7, 24), 10_000, 1);
 * }</pre>
 */
public final class Simulation {
    /** The most customers and deliveries in a run, which take a few seconds. */
    public static final long MAX_EVENTS = 200_000_000;

    /** The most orders that a rule may keep open, since each is held in memory. */
    private static final long MAX_OPEN_ORDERS = 100_000;

    /** The run is cut into this many stretches, whose scatter at each demand rate gives the standard error. */
    private static final int BATCHES = 50;

    /** An estimated demand rate is tried at this many quantiles of a lognormal distribution, each in two stretches. */
    private static final int RATES = 50;

    /** Cycles before the count begins, in which the start is forgotten. */
    private static final int WARM_UP_CYCLES = 3;

    // A usual run has this many cycles, as far as that takes between the fewest and the most events.
    private static final double USUAL_CYCLES = 2000;
    private static final double FEWEST_USUAL_EVENTS = 1e5;
    private static final double MOST_USUAL_EVENTS = 2e6;

    private final List<Ledger> batches = new ArrayList<>();
    private final int batchesPerRate;

    private Simulation(int batchesPerRate) {
        this.batchesPerRate = batchesPerRate;
    }

    /**
     * Runs the rule for this many periods. The same seed gives the same figures.
     *
     * @throws InvalidValueException at once, if the run would pass {@link #MAX_EVENTS} or the item's stock decays
     */
    public static Simulation of(Item item, ReorderRule rule, double periods, long seed) {
        requireWithinLimit(events(item, rule, periods), periods);
        double[] factors = demandFactors(item);
        Simulation simulation = new Simulation(Math.max(2, BATCHES / factors.length));
        SplittableRandom random = new SplittableRandom(seed);
        for (double factor : factors) {
            Shop shop = warmedUp(item, rule, factor, random);
            for (int batch = 0; batch < simulation.batchesPerRate; batch++) {
                Ledger ledger = new Ledger(item, rule);
                shop.runFor(periods / factors.length / simulation.batchesPerRate, ledger);
                simulation.batches.add(ledger);
            }
        }
        return simulation;
    }

    /** The stock at the start of each of so many equal steps, over the first periods of a run at the item's own rate. */
    public static List<Long> stockOverTime(Item item, ReorderRule rule, double periods, int steps, long seed) {
        requireWithinLimit(events(item, rule, periods), periods);
        Shop shop = warmedUp(item, rule, 1, new SplittableRandom(seed));
        double start = shop.now();
        List<Long> stocks = new ArrayList<>();
        shop.runFor(periods, (stock, from, to, sold) -> {
            while (stocks.size() < steps && start + periods * stocks.size() / steps < to) {
                stocks.add(stock);
            }
        });
        return List.copyOf(stocks);
    }

    /** A length of run that gives a small standard error in a fraction of a second. */
    public static double usualPeriods(Item item, ReorderRule rule) {
        double rate = eventRate(item, rule);
        double events =
                Math.max(FEWEST_USUAL_EVENTS, Math.min(MOST_USUAL_EVENTS, USUAL_CYCLES * cycleTime(item, rule) * rate));
        return Math.ceil(events / rate);
    }

    /**
     * At most how many customers and deliveries a run takes on average, with its warm-up.
     *
     * @throws InvalidValueException if the rule cannot be simulated for any length of time
     */
    public static double events(Item item, ReorderRule rule, double periods) {
        Require.that(
                item.decayRate() == 0,
                "decay_rate",
                item.decayRate(),
                "0 in a simulation",
                "Stock that spoils is not simulated.");
        Require.that(
                Double.isFinite(warmUp(item, rule) + eventRate(item, rule)),
                "price",
                rule.price(),
                "one at which the stock sells in a finite time",
                "Check its size.");
        Require.that(
                rule.orderAt() / rule.lotSize() < MAX_OPEN_ORDERS,
                "order_at",
                (double) rule.orderAt(),
                "less than 100,000 lots in a simulation",
                "Raise the lot size.");
        Require.that(periods >= 1, "periods", periods, "1 or more", "Give the length of the run.");
        return (periods + (rateError(item) == 0 ? 1 : RATES) * warmUp(item, rule)) * eventRate(item, rule);
    }

    /** Throws {@link InvalidValueException} if runs of this length, which have these events in all, pass the limit. */
    public static void requireWithinLimit(double events, double periods) {
        if (!(events <= (double) MAX_EVENTS)) {
            throw new InvalidValueException(
                    "periods",
                    "is " + Numerals.exact(periods) + ", which takes about " + Numerals.rounded(events / 1e6)
                            + " million customers and deliveries, but the limit is " + MAX_EVENTS / 1_000_000
                            + " million. Simulate fewer periods or fewer items.");
        }
    }

    public double profitRate() {
        return mean(Ledger::profitRate);
    }

    /** The standard error of {@link #profitRate}. It is rough if the run has fewer than some hundred cycles. */
    public double profitRateSe() {
        double squares = 0;
        for (int from = 0; from < batches.size(); from += batchesPerRate) {
            double[] profits = batches.subList(from, from + batchesPerRate).stream()
                    .mapToDouble(Ledger::profitRate)
                    .toArray();
            double mean = Arrays.stream(profits).sum() / batchesPerRate;
            squares += Arrays.stream(profits)
                    .map(profit -> Math.pow(profit - mean, 2))
                    .sum();
        }
        return Math.sqrt(squares * batchesPerRate / (batchesPerRate - 1)) / batches.size();
    }

    public double roime() {
        double expense = mean(Ledger::expenseRate);
        return expense == 0 ? 0 : profitRate() / expense;
    }

    /** The share of time with stock on the shelf. */
    public double availability() {
        return mean(Ledger::availability);
    }

    public double averageStock() {
        return mean(Ledger::averageStock);
    }

    private double mean(ToDoubleFunction<Ledger> figure) {
        return batches.stream().mapToDouble(figure).sum() / batches.size();
    }

    /** Equally likely multiples of the item's demand, with a mean of 1. */
    private static double[] demandFactors(Item item) {
        if (rateError(item) == 0) {
            return new double[] {1};
        }
        double sigma = Math.sqrt(2 * Math.log(Math.hypot(1, rateError(item))));
        double[] factors = new double[RATES];
        Arrays.setAll(factors, i -> Math.exp(sigma * Math.sqrt(2) * Erf.erfInv((2.0 * i + 1) / RATES - 1)));
        double mean = Arrays.stream(factors).sum() / RATES;
        return Arrays.stream(factors).map(factor -> factor / mean).toArray();
    }

    private static double rateError(Item item) {
        return item.randomDemand().map(RandomDemand::rateError).orElse(0.0);
    }

    private static Shop warmedUp(Item item, ReorderRule rule, double demandFactor, SplittableRandom random) {
        Shop shop = new Shop(item, rule, demandFactor, random);
        shop.runFor(warmUp(item, rule), (stock, from, to, sold) -> {});
        return shop;
    }

    private static double warmUp(Item item, ReorderRule rule) {
        return WARM_UP_CYCLES * (cycleTime(item, rule) + item.leadTime());
    }

    private static double cycleTime(Item item, ReorderRule rule) {
        return (double) rule.lotSize() / fastestSales(item, rule);
    }

    private static double eventRate(Item item, ReorderRule rule) {
        return fastestSales(item, rule) * (1 / Shop.meanLump(item) + 1 / (double) rule.lotSize());
    }

    private static double fastestSales(Item item, ReorderRule rule) {
        return item.demand().rate(rule.price(), (double) (rule.orderAt() + rule.lotSize()));
    }
}
