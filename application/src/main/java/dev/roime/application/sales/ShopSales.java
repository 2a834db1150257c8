package dev.roime.application.sales;

import dev.roime.application.RoimeException;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.DateSpan;
import dev.roime.domain.sales.SalesCleaning;
import dev.roime.domain.sales.SalesSchema;
import dev.roime.domain.sales.TradingCalendar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A shop's sales as they were summed, before any cleaning, with its product list. Every use case that learns from sales
 * starts from this. A {@link SalesCollector} makes one from lines. Immutable.
 */
public final class ShopSales {
    private final SalesSchema schema;
    private final List<ItemSales> items;
    private final Map<String, TradingCalendar> calendars;
    private final TradingCalendar shop = TradingCalendar.empty();
    private final ProductList products;
    private final List<Notice> notices;
    private final boolean endsToday;

    private ShopSales(
            SalesSchema schema,
            List<ItemSales> items,
            Map<String, TradingCalendar> calendars,
            ProductList products,
            List<Notice> notices,
            boolean endsToday) {
        this.schema = schema;
        this.items = List.copyOf(items);
        this.calendars = Collections.unmodifiableMap(new TreeMap<>(calendars));
        this.products = products;
        this.notices = List.copyOf(notices);
        this.endsToday = endsToday;
        this.calendars.values().forEach(shop::addAll);
    }

    /**
     * Puts together sums that were made elsewhere. They must not be changed afterwards. Lines with stray dates are left out.
     *
     * @param calendars for each item's store
     * @param notices on the lines that were left out
     * @throws RoimeException if there is no item, one has no line or no calendar, or two have one SKU
     */
    public static ShopSales of(
            SalesSchema schema,
            List<ItemSales> items,
            Map<String, TradingCalendar> calendars,
            ProductList products,
            List<Notice> notices) {
        if (items.isEmpty()) {
            throw RoimeException.invalidInput("The history has no sales.");
        }
        Set<String> skus = new HashSet<>();
        for (ItemSales item : items) {
            String sku = '"' + item.key().sku() + '"';
            if (!skus.add(sku)) {
                throw RoimeException.invalidInput("Two items would both be named " + sku + ", since the values that"
                        + " name them hold slashes. Give those columns in another order.");
            }
            TradingCalendar calendar = calendars.get(item.key().store());
            if (calendar == null || calendar.isEmpty() || item.sums().lines() == 0) {
                throw RoimeException.invalidInput("The item " + sku + " has no line, or its store has no calendar.");
            }
        }
        ShopSales all = new ShopSales(schema, items, calendars, products, notices, true);
        return StrayDates.spanWithout(schema, all.shop).map(all::within).orElse(all);
    }

    private ShopSales within(DateSpan span) {
        List<ItemSales> kept =
                items.stream().flatMap(item -> item.within(span).stream()).toList();
        Map<String, TradingCalendar> cut = new HashMap<>();
        calendars.forEach((store, calendar) -> cut.put(store, calendar.within(span)));
        List<Notice> more = new ArrayList<>(notices);
        more.add(StrayDates.outside(span, items).notice());
        return new ShopSales(schema, kept, cut, products, more, true);
    }

    public SalesSchema schema() {
        return schema;
    }

    /** In the order in which results are wanted. */
    public List<ItemSales> items() {
        return items;
    }

    /** By store. They must not be changed. */
    public Map<String, TradingCalendar> calendars() {
        return calendars;
    }

    public ProductList products() {
        return products;
    }

    /** On the lines that were left out. {@link ShopHistory#notices} includes them. */
    public List<Notice> notices() {
        return notices;
    }

    /** The times of the periods in which the shop traded, in rising order. */
    public int[] times() {
        return SalesCleaning.of(schema, shop, shop).times();
    }

    /**
     * The sales as they stood before one of the {@link #times}, without the items that had not sold by then. Today's list
     * prices, and what is off sale today, play no part in their cleaning.
     *
     * @throws RoimeException if nothing had been sold
     */
    public ShopSales before(int time) {
        List<ItemSales> earlier =
                items.stream().flatMap(item -> item.before(time).stream()).toList();
        if (earlier.isEmpty()) {
            throw nothingSoldBefore();
        }
        Map<String, TradingCalendar> cutCalendars = new HashMap<>();
        calendars.forEach((store, calendar) -> cutCalendars.put(store, calendar.before(time)));
        return new ShopSales(schema, earlier, cutCalendars, products, notices, false);
    }

    /**
     * Cleans every item, and joins it with the product list.
     *
     * @throws dev.roime.domain.InvalidValueException if the rows cannot be summed into the schema's period
     */
    public ShopHistory clean() {
        ShopCleaning cleaning = new ShopCleaning(schema, calendars, shop, endsToday);
        List<JoinedItem> cleaned =
                items.stream().map(item -> cleaning.clean(item, products)).toList();
        // In the order of the work: lines left out, the join, and the cleaning.
        List<Notice> all = new ArrayList<>(notices);
        Skus.lookalikes(items.stream().map(item -> item.key().sku()).toList()).ifPresent(all::add);
        if (!products.products().isEmpty()) {
            all.addAll(products.mismatches(items).notices());
        }
        all.addAll(cleaning.notices(ShopCleaning.Tally.of(cleaned)));
        return new ShopHistory(schema, cleaned, all);
    }

    static RoimeException nothingSoldBefore() {
        return RoimeException.invalidInput("The history has no sales before the periods that are held out.");
    }

    /** False for what {@link #before} gives. */
    public boolean endsToday() {
        return endsToday;
    }
}
