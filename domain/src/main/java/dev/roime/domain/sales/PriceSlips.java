package dev.roime.domain.sales;

import dev.roime.domain.notice.Notice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Mends prices that are far from all those around them. Their units stay. */
final class PriceSlips {
    /** Channels and sizes of order differ by a factor of two or three. A slipped decimal point makes it ten. */
    private static final double TOO_HIGH = 5;

    /** A clearance goes further down than any price goes up. */
    private static final double TOO_LOW = 1 / 7.0;

    /** A mistyped first digit, as in 39.99 for 9.99, moves a price less. */
    private static final double WRONG_DIGIT = 2.5;

    /** Promotions go down to about a third of the price, and some of those sell no more. */
    private static final double DEEPEST_CUT = 0.25;

    /** A real price that far off would move sales by at least this factor. */
    private static final double HEEDED = 2;

    /** Earlier prices may be far below today's, but not this many times. */
    private static final double BEYOND_INFLATION = 50;

    /** The groups on each side that show the usual price. A change that lasts longer than these is no slip. */
    private static final int NEIGHBOURS = 8;

    /** How near to the usual price a shift of the decimal point must come, to be what was meant. */
    private static final double PLAUSIBLE = 1.6;

    private PriceSlips() {}

    static void mend(List<LineGroup> groups, OptionalDouble listPrice, SalesSchema schema, Findings findings) {
        List<LineGroup> priced = groups.stream().filter(LineGroup::hasPrice).toList();
        if (!isSpreadOut(priced, listPrice)) {
            return;
        }
        double[] usual = new double[priced.size()];
        Arrays.setAll(usual, i -> usualPrice(priced, i, listPrice));
        double today = listPrice.stream()
                .filter(price -> Arrays.stream(usual).anyMatch(seen -> isNear(seen, price)))
                .findFirst()
                .orElse(usual[usual.length - 1]);
        Arrays.setAll(usual, i -> inUnitOf(today, usual[i]));
        Notice.Builder first = null;
        String verdict = "";
        int lines = 0;
        for (int i = 0; i < usual.length; i++) {
            LineGroup group = priced.get(i);
            double ratio = group.price / usual[i];
            if (ratio >= TOO_HIGH
                    || (ratio <= TOO_LOW && group.promotion() == 0)
                    || isUnheeded(group, ratio, priced, listPrice)) {
                OptionalDouble mended = mended(group.price, usual[i], priced);
                double meant = mended.orElse(usual[i]);
                if (first == null) {
                    verdict = mended.isPresent()
                            ? "looks mistyped, and was read as {mended}."
                            : "is far from the usual {mended}, which was taken in its place.";
                    first = Notice.about(SalesNotice.PRICE_MISTYPED, "price")
                            .figure("price", PeriodSales.tidy(group.price))
                            .figure("mended", PeriodSales.tidy(meant))
                            .text("place", group.place(schema));
                }
                lines += group.lines;
                group.discount *= meant / group.price;
                group.markdown = ratio > 1 ? group.markdown : 0;
                group.price = meant;
            }
        }
        if (first != null) {
            findings.note(first.figure("rows", lines)
                    .saying("The price {price:exact} of {place} " + verdict
                            + (lines > 1 ? " In all, {rows:row|rows} had such a price." : "")));
        }
    }

    private static boolean isSpreadOut(List<LineGroup> priced, OptionalDouble listPrice) {
        var prices = DoubleStream.concat(priced.stream().mapToDouble(group -> group.price), listPrice.stream())
                .summaryStatistics();
        return prices.getMax() >= WRONG_DIGIT * prices.getMin();
    }

    /** Undoes a lasting slip of the decimal point, as where one till wrote cents. */
    private static double inUnitOf(double today, double price) {
        double shifted = price / Math.pow(10, Math.rint(Math.log10(price / today)));
        boolean slipped = price >= TOO_HIGH * today || price <= today / BEYOND_INFLATION;
        return slipped && isNear(shifted, today) ? shifted : price;
    }

    /** Whether a price stands alone in a long history, and yet its period sold as usual. */
    private static boolean isUnheeded(LineGroup group, double ratio, List<LineGroup> priced, OptionalDouble listPrice) {
        if ((ratio < WRONG_DIGIT && ratio > DEEPEST_CUT) || group.promotion() > 0) {
            return false;
        }
        boolean alone = DoubleStream.concat(
                        priced.stream()
                                .filter(other -> other.time != group.time)
                                .mapToDouble(other -> other.price),
                        listPrice.stream())
                .noneMatch(price -> isNear(price, group.price));
        if (!alone) {
            return false;
        }
        Map<Integer, Double> units =
                priced.stream().collect(Collectors.toMap(other -> other.time, other -> other.units, Double::sum));
        double response = units.getOrDefault(group.time, 0.0)
                / Statistics.median(units.values().stream().mapToDouble(Double::doubleValue));
        return units.size() > 2 * NEIGHBOURS && response > 1 / HEEDED && response < HEEDED;
    }

    private static boolean isNear(double one, double other) {
        return Math.max(one / other, other / one) <= PLAUSIBLE;
    }

    /** The median over the lines nearby. The list price counts as one more, which decides for an item that hardly sold. */
    private static double usualPrice(List<LineGroup> priced, int index, OptionalDouble listPrice) {
        List<LineGroup> near = new ArrayList<>(
                priced.subList(Math.max(0, index - NEIGHBOURS), Math.min(priced.size(), index + NEIGHBOURS + 1)));
        listPrice.ifPresent(price -> {
            LineGroup listed = new LineGroup(0, 1, 0);
            listed.price = price;
            near.add(listed);
        });
        return Statistics.weightedMedian(near, group -> group.price, group -> group.lines);
    }

    /** A price ten times the usual may be another channel's, so that shift must give one that the item has had. */
    private static OptionalDouble mended(double price, double usual, List<LineGroup> priced) {
        double places = Math.rint(Math.log10(price / usual));
        double shifted = price / Math.pow(10, places);
        boolean plausible = isNear(shifted, usual)
                && (Math.abs(places) > 1
                        || priced.stream().anyMatch(other -> Statistics.isSamePrice(other.price, shifted)));
        return plausible ? OptionalDouble.of(shifted) : OptionalDouble.empty();
    }
}
