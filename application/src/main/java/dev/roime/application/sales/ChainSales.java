package dev.roime.application.sales;

import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Placed;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.DateSpan;
import dev.roime.domain.sales.SalesCleaning;
import dev.roime.domain.sales.SalesSchema;
import dev.roime.domain.sales.SalesSchema.RowKind;
import dev.roime.domain.sales.TradingCalendar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a {@link ShopSales} is, for sales that no one machine holds. A product's sums in all its stores stay together,
 * and only the stores' calendars are gathered. Immutable.
 */
public final class ChainSales {
    private final SalesSchema schema;
    private final Dataset<ProductSales> products;
    private final Map<String, TradingCalendar> calendars;
    private final TradingCalendar shop = TradingCalendar.empty();
    private final List<Notice> notices;
    private final boolean endsToday;

    private ChainSales(
            SalesSchema schema,
            Dataset<ProductSales> products,
            Map<String, TradingCalendar> calendars,
            List<Notice> notices,
            boolean endsToday) {
        this.schema = schema;
        this.products = products;
        this.calendars = calendars;
        this.notices = List.copyOf(notices);
        this.endsToday = endsToday;
        calendars.values().forEach(shop::addAll);
    }

    /**
     * Puts together the sums of lines that were read in batches, which it takes over.
     *
     * @param list the rows of the product list, if there is one
     * @throws RoimeException if no line was a sale of goods
     */
    public static ChainSales of(
            SalesSchema schema, Dataset<SalesBatch> batches, Optional<Dataset<List<Placed<Product>>>> list) {
        SalesBatch.Totals totals = batches.reduce(batch -> batch.totals.copy(), SalesBatch.Totals::merge);
        List<Notice> notices = new ArrayList<>(totals.notices());
        if (totals.calendars().values().stream().allMatch(TradingCalendar::isEmpty)) {
            throw SalesCollector.noGoods(notices);
        }
        Dataset<List<Placed<ItemSales>>> items = batches.regroup(
                        batch -> batch.items, item -> item.value().key().product())
                .map(ChainSales::merged);
        if (schema.rowKind() == RowKind.ORDER_LINE) {
            items.reduce(some -> OrderedItems.Charges.among(Placed.values(some)), OrderedItems.Charges::plus)
                    .notice()
                    .ifPresent(notices::add);
            items = items.regroup(some -> some, item -> OrderedItems.namesake(item.value()));
            OrderedItems.respelt(items.reduce(some -> OrderedItems.misspelt(Placed.values(some)), SkuSample::plus))
                    .ifPresent(notices::add);
            items = items.map(OrderedItems::goods);
            if (items.<Boolean>reduce(List::isEmpty, Boolean::logicalAnd)) {
                throw SalesCollector.noGoods(notices);
            }
        }
        TradingCalendar shop = TradingCalendar.empty();
        totals.calendars().values().forEach(shop::addAll);
        Optional<DateSpan> withoutStrays = StrayDates.spanWithout(schema, shop);
        if (withoutStrays.isPresent()) {
            DateSpan span = withoutStrays.get();
            notices.add(items.reduce(some -> StrayDates.outside(span, Placed.values(some)), StrayDates::plus)
                    .notice());
            items = items.map(some -> some.stream()
                    .flatMap(item -> item.value().within(span).map(item::with).stream())
                    .toList());
            totals.calendars().replaceAll((store, calendar) -> calendar.within(span));
        }
        Dataset<ProductSales> products = list.isPresent()
                ? ProductSales.join(items, list.get())
                : schema.rowKind() == RowKind.CLEANED_PERIOD
                        ? ProductSales.join(items, batches.map(batch -> batch.carried))
                        : ProductSales.withoutList(items);
        lookalikes(products).ifPresent(notices::add);
        list.ifPresent(rows -> notices.addAll(ProductSales.mismatches(products, rows)));
        return new ChainSales(schema, products, totals.calendars(), notices, true);
    }

    /** See {@link ShopSales#times}. */
    public int[] times() {
        return SalesCleaning.of(schema, shop, shop).times();
    }

    /**
     * The products that had sold before one of the {@link #times}, with all their sales.
     *
     * @throws RoimeException if there is none
     */
    public ChainSales soldBefore(int time) {
        Dataset.Mapper<ProductSales, Boolean> sold =
                product -> !product.before(time).stores().isEmpty();
        if (!products.<Boolean>reduce(sold, Boolean::logicalOr)) {
            throw ShopSales.nothingSoldBefore();
        }
        return new ChainSales(schema, products.filter(sold), calendars, notices, endsToday);
    }

    /** Like {@link ShopSales#before}, for what {@link #soldBefore} gave. The two histories then zip. */
    public ChainSales before(int time) {
        Map<String, TradingCalendar> cut = new TreeMap<>();
        calendars.forEach((store, calendar) -> cut.put(store, calendar.before(time)));
        return new ChainSales(schema, products.map(product -> product.before(time)), cut, notices, false);
    }

    /** See {@link ShopSales#clean}. */
    public ChainHistory clean() {
        ShopCleaning cleaning = new ShopCleaning(schema, calendars, shop, endsToday);
        Dataset<List<Placed<JoinedItem>>> cleaned = products.map(product -> {
            ProductList list = product.list();
            return product.stores().stream()
                    .map(store -> store.with(cleaning.clean(store.value(), list)))
                    .toList();
        });
        Cleaned whole = cleaned.reduce(Cleaned::of, Cleaned::merge);
        return new ChainHistory(
                schema,
                cleaned,
                whole.first.value().history(),
                Stream.concat(notices.stream(), cleaning.notices(whole.tally).stream())
                        .toList());
    }

    private record Cleaned(Placed<JoinedItem> first, ShopCleaning.Tally tally) {
        static Cleaned of(List<Placed<JoinedItem>> stores) {
            return new Cleaned(
                    Collections.min(stores, Comparator.comparingLong(Placed::position)),
                    ShopCleaning.Tally.of(Placed.values(stores)));
        }

        Cleaned merge(Cleaned other) {
            return new Cleaned(
                    first.position() <= other.first.position() ? first : other.first, tally.merge(other.tally));
        }
    }

    /** Adds up what several batches hold of the same item. */
    private static List<Placed<ItemSales>> merged(List<Placed<ItemSales>> fragments) {
        Map<ItemKey, Placed<ItemSales>> items = new LinkedHashMap<>();
        fragments.forEach(fragment -> items.merge(
                fragment.value().key(),
                fragment,
                (sum, next) -> sum.with(sum.value().taking(next.value()))));
        return List.copyOf(items.values());
    }

    private static Optional<Notice> lookalikes(Dataset<ProductSales> products) {
        return products.regroup(
                        product -> List.of(product.stores().get(0).with(product.product())),
                        sku -> Skus.look(sku.value()))
                .reduce(skus -> Skus.lookalikes(Placed.values(skus)), (first, next) -> first.or(() -> next));
    }
}
