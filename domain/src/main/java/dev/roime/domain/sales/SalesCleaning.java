package dev.roime.domain.sales;

import dev.roime.domain.fit.Cadence;
import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesSchema.RowKind;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Makes the histories of one store's items from their sums, each apart from the others. Immutable and thread-safe. */
public final class SalesCleaning {
    /** An item needs this many rows to show a spacing of its own, and this share of them one period apart. */
    private static final int ROWS_TO_SHOW_CADENCE = 10;

    private static final double REGULAR = 0.8;

    /** A list price this many times above or below the latest regular price is in another unit, or a slip. */
    private static final double OTHER_UNIT = 4;

    /** So is one this many times beyond all the item's regular prices, where the history says nothing of demand. */
    private static final double NEVER_CHARGED = 1.6;

    /** A smaller difference is an ordinary change of price since the last sale. */
    private static final double NOTABLE = 1.15;

    private final SalesSchema schema;
    private final Timetable timetable;
    private final boolean lengthens;

    private SalesCleaning(SalesSchema schema, Timetable timetable) {
        this.schema = schema;
        this.timetable = timetable;
        lengthens = LongerPeriods.areWanted(schema, timetable.cadence());
    }

    /**
     * Prepares the cleaning for one store.
     *
     * @param shop the calendar of all lines, the store's among them
     * @param store that of the store's lines; the shop's own where stores are not told apart
     * @throws dev.roime.domain.InvalidValueException if the rows cannot be summed into the schema's period
     */
    public static SalesCleaning of(SalesSchema schema, TradingCalendar shop, TradingCalendar store) {
        if (store.isEmpty()) {
            throw new IllegalArgumentException("A store's calendar needs a line.");
        }
        // Refunds go on when a shop has closed, or after the last order of an export.
        boolean bySales = schema.sumsLinesByDate() && !store.withSales().isEmpty();
        return new SalesCleaning(
                schema,
                bySales
                        ? Timetable.of(schema, shop.withSales(), store.withSales())
                        : Timetable.of(schema, shop, store));
    }

    /** The times of the periods in which the store traded, in rising order. */
    public int[] times() {
        return timetable.slots().stream()
                .mapToInt(slot -> lengthens ? schema.periodStart(slot.time()) : slot.time())
                .distinct()
                .toArray();
    }

    /** How many periods are unknown because the store was closed. */
    public int closedPeriods() {
        return timetable.closed();
    }

    /** Takes sums that hold at least one line, and leaves them as they are. */
    public CleanedItem clean(ItemSums sums, ItemFacts facts) {
        List<LineGroup> groups = sums.groups();
        if (groups.isEmpty()) {
            throw new IllegalArgumentException("The item " + facts.sku + " has no line.");
        }
        return forSpacingOf(groups).clean(groups, facts);
    }

    private CleanedItem clean(List<LineGroup> groups, ItemFacts facts) {
        Findings findings = new Findings();
        List<PeriodSales> written = withoutSlips(groups, facts.listPrice, findings);
        List<PeriodSales> all =
                schema.timeline() == Timeline.NONE ? written : MissingPeriods.fill(written, timetable, schema);
        BookStock.distrustIfNegative(all, findings);
        Lifecycle life = Lifecycle.of(all, timetable, schema, facts, findings);

        List<PeriodSales> periods = MissingPeriods.keepIfPlausible(life.periods(), schema, findings);
        SilentStockOuts.mark(periods, timetable, schema, facts, findings);
        RegularPrices.carryOverPromotions(periods, facts.listPrice);
        if (!schema.flagsPromotions()
                && findings.notices.stream().noneMatch(each -> each.is(SalesNotice.PRICE_TIERS))) {
            RegularPrices.markDips(periods, timetable.cadence(), facts.listPrice);
        }
        if (facts.listPrice.isEmpty() && !life.discontinued() && schema.rowKind() != RowKind.CLEANED_PERIOD) {
            RegularPrices.doubtLastDip(periods, timetable.cadence(), schema, findings);
        }
        RegularPrices.fillPrices(periods, timetable.cadence(), schema, findings);
        if (lengthens) {
            periods = LongerPeriods.sum(periods, timetable, schema);
        }
        noteTimes(periods, findings);
        return new CleanedItem(history(periods, groups, facts, life.discontinued(), findings), findings.adjustments);
    }

    private List<PeriodSales> withoutSlips(List<LineGroup> groups, OptionalDouble listPrice, Findings findings) {
        if (schema.rowKind() != RowKind.CLEANED_PERIOD) {
            PriceSlips.mend(groups, listPrice, schema, findings);
            RegularPrices.dropPermanentMarkdown(groups);
        }
        Refunds.net(groups, schema, findings);
        if (schema.hasOrderLines()) {
            BulkOrders.amongLines(groups, schema, findings);
        }
        List<PeriodSales> periods = PeriodSales.of(groups, schema);
        if (schema.hasOrderLines()) {
            PriceTiers.flatten(periods, findings);
        } else {
            findings.count(
                    Adjustment.REPEATED_DATES,
                    groups.stream().mapToLong(group -> group.lines).sum() - periods.size());
        }
        if (schema.rowKind() == RowKind.PERIOD) {
            BulkOrders.amongPeriods(periods, timetable.cadence(), schema, findings);
        }
        return periods;
    }

    private ItemHistory history(
            List<PeriodSales> periods, List<LineGroup> groups, ItemFacts facts, boolean stopped, Findings findings) {
        SalesSeries.Builder series = SalesSeries.builder(schema.timeline(), schema.controls());
        periods.forEach(period -> period.addTo(series));
        ItemHistory.Builder history = ItemHistory.builder(facts.sku, series.build())
                .product(facts.product)
                .store(facts.store)
                .group(facts.group)
                .cadence(
                        lengthens
                                ? new Cadence(schema.period().orElseThrow().in(Period.DAY), schema.period())
                                : timetable.cadence())
                .openShare(lengthens ? 1 : timetable.openShare())
                .discontinued(stopped || facts.withdrawn);
        if (facts.withdrawn && !stopped) {
            findings.note(Notice.about(SalesNotice.DISCONTINUED).saying("The product list has the item as off sale."));
        }
        facts.listPrice.stream()
                .filter(price -> isCredible(price, periods, findings))
                .forEach(history::currentPrice);
        facts.unitCost.ifPresent(history::unitCost);
        if (schema.hasOrderLines()) {
            BulkOrders.lineSizes(groups).ifPresent(history::lineSizes);
        }
        return history.notices(findings.notices).build();
    }

    private static boolean isCredible(double listPrice, List<PeriodSales> periods, Findings findings) {
        double[] prices = periods.stream()
                .mapToDouble(period -> period.regularPrice)
                .filter(price -> price > 0)
                .toArray();
        if (prices.length == 0) {
            return true;
        }
        double latest = prices[prices.length - 1];
        double factor = timesApart(listPrice, latest);
        boolean credible = factor < OTHER_UNIT
                && Arrays.stream(prices).anyMatch(price -> timesApart(listPrice, price) < NEVER_CHARGED);
        if (factor > NOTABLE) {
            findings.note(Notice.about(SalesNotice.LIST_PRICE_DIFFERS, "current_price")
                    .figure("list_price", listPrice)
                    .figure("price", PeriodSales.tidy(latest))
                    .saying("The product list says {list_price:exact}, but the item last sold at {price}"
                            + (credible
                                    ? ". Check that both include the same tax."
                                    : ", which was taken for today's price.")));
        }
        return credible;
    }

    private static double timesApart(double one, double other) {
        return Math.max(one / other, other / one);
    }

    private void noteTimes(List<PeriodSales> periods, Findings findings) {
        if (timetable.openShare() < 1 && !lengthens) {
            findings.note(Notice.about(SalesNotice.CLOSED_DAYS)
                    .figure("open_days", 7 * timetable.openShare())
                    .saying("The shop trades on {open_days} of 7 days. Demand is given per calendar day."));
        }
        for (PeriodSales period : periods) {
            if (period.exposure == 0) {
                findings.note(Notice.about(SalesNotice.UNFINISHED_PERIOD)
                        .text("date", schema.describe(period.time))
                        .saying("The period of {date} looks unfinished, and says nothing about demand."));
            }
            findings.count(
                    Adjustment.UNEVEN_PERIODS, period.exposure > 0 && PeriodSales.tidy(period.exposure) != 1 ? 1 : 0);
            findings.count(Adjustment.STOCK_OUTS, period.stockOut ? 1 : 0);
            findings.count(Adjustment.PROMOTIONS, period.promotion > 0 ? 1 : 0);
        }
    }

    /** An item with weekly rows among daily ones, or with weeks that start on another day, keeps its own periods. */
    private SalesCleaning forSpacingOf(List<LineGroup> groups) {
        if (schema.timeline() != Timeline.DATES
                || schema.hasOrderLines()
                || schema.period().isPresent()) {
            return this;
        }
        TradingCalendar own = TradingCalendar.empty();
        groups.forEach(group -> own.add(group.time, group.lines, group.units));
        int[] times = own.times();
        Cadence cadence = Cadence.of(Timeline.DATES, times);
        long adjacent = IntStream.range(1, times.length)
                .filter(i -> cadence.periodsBetween(times[i - 1], times[i]) == 1)
                .count();
        boolean ownSpacing = times.length >= ROWS_TO_SHOW_CADENCE
                && cadence.period().isPresent()
                && cadence.step() > timetable.cadence().step()
                && adjacent >= REGULAR * (times.length - 1);
        return ownSpacing ? of(schema, own, own) : this;
    }
}
