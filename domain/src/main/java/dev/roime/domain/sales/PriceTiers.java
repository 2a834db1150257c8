package dev.roime.domain.sales;

import dev.roime.domain.notice.Notice;
import java.util.ArrayList;
import java.util.List;

/**
 * Where large lines get lower prices, a period's mean price falls because much was sold, and a fit would take that for
 * the effect of price. Such an item gets the price of its ordinary lines.
 */
final class PriceTiers {
    /** Several prices must be in use at once in this share of the periods that have several lines. */
    private static final double OFTEN = 0.25;

    /** Within periods, log size and log price must correlate at least this much, and inversely. */
    private static final double CORRELATION = -0.2;

    /** Fewer lines than this show the buyers of the moment, and not the price list. */
    private static final int LINES_NEEDED = 20;

    private PriceTiers() {}

    static void flatten(List<PeriodSales> periods, Findings findings) {
        if (!areTiered(periods)) {
            return;
        }
        for (int i = 0; i < periods.size(); i++) {
            PeriodSales period = periods.get(i);
            double posted = commonestAround(periods, i);
            if (period.price > 0 && period.promotion == 0 && posted > 0) {
                period.price = posted;
                period.regularPrice = posted;
            }
        }
        findings.note(Notice.about(SalesNotice.PRICE_TIERS, "price")
                .saying("Large lines pay less than small ones, so each period has the price of an ordinary line."));
    }

    private static boolean areTiered(List<PeriodSales> periods) {
        int withSeveralLines = 0;
        int withSeveralPrices = 0;
        double sizeSquares = 0;
        double priceSquares = 0;
        double products = 0;
        for (PeriodSales period : periods) {
            List<LineGroup> sales = ordinarySales(period);
            withSeveralLines += lines(sales) > 1 ? 1 : 0;
            if (sales.stream().allMatch(group -> Statistics.isSamePrice(group.price, sales.get(0).price))) {
                continue;
            }
            withSeveralPrices++;
            double meanSize = PeriodSales.mean(sales, group -> Math.log(group.size), group -> group.lines);
            double meanPrice = PeriodSales.mean(sales, group -> Math.log(group.price), group -> group.lines);
            for (LineGroup group : sales) {
                double size = Math.log(group.size) - meanSize;
                double price = Math.log(group.price) - meanPrice;
                sizeSquares += group.lines * size * size;
                priceSquares += group.lines * price * price;
                products += group.lines * size * price;
            }
        }
        return withSeveralPrices >= Math.max(2, OFTEN * withSeveralLines)
                && products < CORRELATION * Math.sqrt(sizeSquares * priceSquares) - 1e-12;
    }

    private static double commonestAround(List<PeriodSales> periods, int index) {
        List<LineGroup> near = new ArrayList<>(ordinarySales(periods.get(index)));
        for (int reach = 1; reach < periods.size() && lines(near) < LINES_NEEDED; reach++) {
            for (int other : new int[] {index - reach, index + reach}) {
                if (other >= 0 && other < periods.size()) {
                    near.addAll(ordinarySales(periods.get(other)));
                }
            }
        }
        // By lines, a dear channel for single pieces would win, and by units, one wholesale order.
        return Statistics.commonest(near, group -> group.price, group -> group.lines * Math.sqrt(group.size));
    }

    private static List<LineGroup> ordinarySales(PeriodSales period) {
        return period.groups.stream()
                .filter(group -> group.units > 0 && group.hasPrice() && group.flagged == 0)
                .toList();
    }

    private static int lines(List<LineGroup> groups) {
        return groups.stream().mapToInt(group -> group.lines).sum();
    }
}
