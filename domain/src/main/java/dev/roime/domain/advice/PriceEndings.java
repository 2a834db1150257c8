package dev.roime.domain.advice;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The endings that a shop gives its prices, found from today's. Immutable. */
public final class PriceEndings {
    /** In thousandths, the smallest unit of any currency. From coarse to fine, down to a cent. */
    private static final long[] STEPS = {
        1_000_000, 500_000, 100_000, 50_000, 10_000, 5_000, 1_000, 500, 250, 100, 50, 10
    };

    private static final long PER_UNIT = 1000;
    private static final long CENT = 10;

    /** A habit may have this share of exceptions, unless it is among only a few prices. */
    private static final double EXCEPTIONS = 0.2;

    /** A pattern counts as a habit if random prices would show it less often than this. */
    private static final double ACCIDENT = 1e-3;

    /** Cheap and dear goods often end differently, so each power of ten with this many prices has its own habit. */
    private static final int FEWEST_IN_A_BAND = 8;

    private final Optional<Grid> shopWide;
    private final Map<Integer, Optional<Grid>> byBand = new HashMap<>();

    /** The prices {@code ending + n·step}. */
    public record Grid(double ending, double step) {}

    private PriceEndings(List<Long> prices) {
        shopWide = habit(prices);
        prices.stream().collect(Collectors.groupingBy(PriceEndings::band)).forEach((band, some) -> {
            if (some.size() >= FEWEST_IN_A_BAND) {
                byBand.put(band, habit(some).or(() -> shopWide));
            }
        });
    }

    /** A price counts once, however many items have it. */
    public static PriceEndings of(Collection<Double> currentPrices) {
        return new PriceEndings(currentPrices.stream()
                .map(PriceEndings::thousandths)
                .filter(price -> price > 0)
                .distinct()
                .toList());
    }

    /** The prices that {@link #of} tells apart, which are few however many items there are. */
    public static Set<Double> distinct(Collection<Double> currentPrices) {
        return currentPrices.stream()
                .map(price -> units(thousandths(price)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The habit for prices of about this size, if there is one. */
    public Optional<Grid> habitNear(double price) {
        return byBand.getOrDefault(band(thousandths(price)), shopWide);
    }

    /** The habit, or else every cent; for a price below ten cents, every tenth of one. */
    public Grid gridNear(double price) {
        return habitNear(price).orElseGet(() -> new Grid(0, units(thousandths(price) < CENT * CENT ? 1 : CENT)));
    }

    private static Optional<Grid> habit(List<Long> prices) {
        long median =
                prices.stream().sorted().skip(prices.size() / 2).findFirst().orElse(0L);
        return Arrays.stream(STEPS)
                .filter(step -> step > CENT && step <= median)
                .mapToObj(step -> commonEnding(prices, step))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Grid> commonEnding(List<Long> prices, long step) {
        Map.Entry<Long, Long> most = Collections.max(
                prices.stream()
                        .collect(Collectors.groupingBy(price -> price % step, TreeMap::new, Collectors.counting()))
                        .entrySet(),
                Map.Entry.comparingByValue());
        long exceptions = prices.size() - most.getValue();
        // A step above one unit must stand out among whole prices, and not only among all in cents.
        double byChance = (double) (step > PER_UNIT ? PER_UNIT : CENT) / step;
        boolean telling = Math.pow(byChance, most.getValue() - 1.0 - exceptions) < ACCIDENT;
        return exceptions <= (prices.size() < FEWEST_IN_A_BAND ? 0 : EXCEPTIONS * prices.size()) && telling
                ? Optional.of(new Grid(units(most.getKey()), units(step)))
                : Optional.empty();
    }

    private static int band(long thousandths) {
        return Long.toString(thousandths).length();
    }

    private static long thousandths(double price) {
        return Math.round(price * PER_UNIT);
    }

    private static double units(long thousandths) {
        return (double) thousandths / PER_UNIT;
    }
}
