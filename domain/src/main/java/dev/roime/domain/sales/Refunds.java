package dev.roime.domain.sales;

import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.function.Predicate;

/** Takes each refund off the sale that it most likely undoes, so that no period is below 0 and the total stays. */
final class Refunds {
    /** A period's row that takes back this many usual periods' sales undoes a bulk order. */
    private static final double BULK = 3;

    /** Fewer units than this are an ordinary return, however slowly the item sells. */
    private static final double SMALLEST_BULK = 10;

    /** Sizes are means over a class of lines, so a sale of about the refund's size may be a little smaller. */
    private static final double ABOUT = 0.8;

    private final List<LineGroup> groups;

    private Refunds(List<LineGroup> groups) {
        this.groups = groups;
    }

    /** Takes groups in order of time. */
    static void net(List<LineGroup> groups, SalesSchema schema, Findings findings) {
        if (groups.stream().noneMatch(group -> group.units < 0)) {
            return;
        }
        Refunds refunds = new Refunds(groups);
        double usual = Statistics.median(
                groups.stream().mapToDouble(group -> group.units).filter(units -> units > 0));
        for (int i = 0; i < groups.size(); i++) {
            LineGroup refund = groups.get(i);
            if (refund.units < 0) {
                double units = -refund.units;
                boolean bulk = !schema.hasOrderLines() && units >= Math.max(SMALLEST_BULK, BULK * usual);
                if (!bulk || !refunds.shareWithBulkSale(i, schema, findings)) {
                    refunds.takeOffSales(i, schema);
                }
                findings.count(
                        -refund.units < units ? Adjustment.REFUNDS_NETTED : Adjustment.REFUNDS_UNMATCHED, refund.lines);
                refund.units = Math.max(0, refund.units);
            }
        }
    }

    /** Both rows also hold their period's ordinary sales. Only the sum of those is known, and is shared out. */
    private boolean shareWithBulkSale(int index, SalesSchema schema, Findings findings) {
        LineGroup refund = groups.get(index);
        for (int i = index - 1; i >= 0; i--) {
            LineGroup sale = groups.get(i);
            double rest = sale.units + refund.units;
            if (rest >= 0) {
                findings.note(Notice.about(SalesNotice.BULK_REFUNDED, "units")
                        .figure("units", sale.units)
                        .text("sale", sale.place(schema))
                        .text("refund", refund.place(schema))
                        .saying("Most of the {units} units of {sale} came back in the row of {refund}."
                                + " The two periods share what is left."));
                double share = usualAt(refund.price) / (usualAt(refund.price) + usualAt(sale.price));
                double part = rest * (Double.isNaN(share) ? 0.5 : share);
                refund.units = rest == Math.rint(rest) ? Math.rint(part) : part;
                sale.units = rest - refund.units;
                return true;
            }
        }
        return false;
    }

    private double usualAt(double price) {
        return Statistics.median(groups.stream()
                .filter(group -> group.units > 0 && Statistics.isSamePrice(group.price, price))
                .mapToDouble(group -> group.units));
    }

    private void takeOffSales(int index, SalesSchema schema) {
        LineGroup refund = groups.get(index);
        int last = index;
        while (last + 1 < groups.size() && groups.get(last + 1).time == refund.time) {
            last++;
        }
        if (schema.hasOrderLines()) {
            Predicate<LineGroup> largeEnough = sale -> sale.size >= ABOUT * refund.size;
            takeOff(refund, last, largeEnough.and(sale -> Statistics.isSamePrice(sale.price, refund.price)));
            takeOff(refund, last, largeEnough);
        }
        takeOff(refund, last, sale -> true);
    }

    /** From the latest period back. Within a period, groups at one price are in order of size, and the smallest fits best. */
    private void takeOff(LineGroup refund, int last, Predicate<LineGroup> fits) {
        int end = last;
        while (end >= 0 && refund.units < 0) {
            int start = end;
            while (start > 0 && groups.get(start - 1).time == groups.get(end).time) {
                start--;
            }
            for (LineGroup sale : groups.subList(start, end + 1)) {
                if (sale.units > 0 && fits.test(sale)) {
                    double taken = Math.min(sale.units, -refund.units);
                    sale.units -= taken;
                    refund.units += taken;
                }
            }
            end = start - 1;
        }
    }
}
