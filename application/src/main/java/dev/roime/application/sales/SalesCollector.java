package dev.roime.application.sales;

import dev.roime.application.RoimeException;
import dev.roime.domain.dataset.Placed;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.Adjustment;
import dev.roime.domain.sales.ItemSums;
import dev.roime.domain.sales.SaleLine;
import dev.roime.domain.sales.SalesSchema;
import dev.roime.domain.sales.SalesSchema.RowKind;
import dev.roime.domain.sales.TradingCalendar;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sums a shop's lines as they come, in any order. Its memory grows with items and periods. Not thread-safe. */
public final class SalesCollector {
    /** An item's names, its entries in maps, and its share of an answer. */
    private static final int BYTES_PER_ITEM = 1200;

    private final SalesSchema schema;
    private final Map<ItemKey, Item> items = new LinkedHashMap<>();
    private final Map<String, TradingCalendar> calendars = new HashMap<>();
    private final Map<Adjustment, Long> adjustments = new EnumMap<>(Adjustment.class);

    public SalesCollector(SalesSchema schema) {
        this.schema = schema;
    }

    /** The place for this item's lines. Results list items in the order in which they were first asked for. */
    public Item item(ItemKey key) {
        return items.computeIfAbsent(key, Item::new);
    }

    /** The same, asked for by the line at this position. Batches list items by the lowest of these. */
    public Item item(ItemKey key, long position) {
        Item item = item(key);
        item.position = Math.min(item.position, position);
        return item;
    }

    /** Counts a line that has no item, such as a comment. */
    public void skipLine() {
        count(Adjustment.EMPTY_LINES);
    }

    /** About the memory that the sums take. */
    public long bytes() {
        return items.values().stream()
                .mapToLong(item -> BYTES_PER_ITEM + item.sums.bytes())
                .sum();
    }

    /**
     * Hands the sums over. The collector must not be used afterwards.
     *
     * @throws RoimeException if no line was a sale of goods, or two items have one SKU
     */
    public ShopSales finish(ProductList products) {
        List<Placed<ItemSales>> sales = sums();
        List<Notice> notices = new ArrayList<>(new SalesBatch.Totals(calendars, adjustments).notices());
        if (schema.rowKind() == RowKind.ORDER_LINE) {
            OrderedItems.Charges.among(Placed.values(sales)).notice().ifPresent(notices::add);
            OrderedItems.respelt(OrderedItems.misspelt(Placed.values(sales))).ifPresent(notices::add);
            sales = OrderedItems.goods(sales);
        }
        if (sales.isEmpty()) {
            throw noGoods(notices);
        }
        return ShopSales.of(schema, Placed.values(sales), calendars, products, notices);
    }

    /**
     * Hands the sums over as those of some lines among many. The collector must not be used afterwards.
     *
     * @param carried the products that the lines themselves describe
     */
    public SalesBatch finishBatch(ProductList carried) {
        List<Placed<ItemSales>> sales = sums();
        return new SalesBatch(
                sales,
                sales.stream()
                        .flatMap(item -> carried.find(item.value()).map(item::with).stream())
                        .toList(),
                new SalesBatch.Totals(calendars, adjustments));
    }

    static RoimeException noGoods(List<Notice> reasons) {
        return RoimeException.invalidInput(("No row is a sale of goods. " + Notice.messageOf(reasons)).strip());
    }

    private List<Placed<ItemSales>> sums() {
        return items.values().stream()
                .filter(item -> item.lines > 0)
                .map(item -> new Placed<>(item.position, new ItemSales(item.key, item.name, item.group, item.sums)))
                .toList();
    }

    private void count(Adjustment adjustment) {
        adjustments.merge(adjustment, 1L, Long::sum);
    }

    /** One item's lines. */
    public final class Item {
        private final ItemKey key;
        private final ItemSums sums = ItemSums.empty(schema);
        private final TradingCalendar calendar;
        private String name = "";
        private String group = "";
        private int lines;
        private long position = Long.MAX_VALUE;

        private Item(ItemKey key) {
            this.key = key;
            calendar = calendars.computeIfAbsent(key.store(), store -> TradingCalendar.empty());
        }

        /**
         * Adds a line, or counts why it is no sale.
         *
         * @param status its order's, as the shop's system words it, or the empty string
         * @return whether the line was a sale or a refund
         */
        public boolean add(SaleLine line, String status) {
            Optional<Adjustment> exclusion = Adjustment.excluding(line, status, schema);
            if (exclusion.isPresent()) {
                count(exclusion.get());
                return false;
            }
            if (Adjustment.isPartlyRefunded(status)) {
                count(Adjustment.PARTIAL_REFUNDS);
            }
            sums.add(line);
            calendar.add(line);
            lines++;
            return true;
        }

        /** Takes the first name and the first group that are not empty. */
        public void describe(String name, String group) {
            this.name = this.name.isEmpty() ? name : this.name;
            this.group = this.group.isEmpty() ? group : this.group;
        }

        /** Counts a line that has no date, if its status says that it is no sale, as a draft's does. */
        public boolean skipIfNoSale(String status) {
            Optional<Adjustment> exclusion = Adjustment.excluding(status);
            exclusion.ifPresent(SalesCollector.this::count);
            return exclusion.isPresent();
        }

        /** Whether there is no more need to {@link #describe} it. */
        public boolean isDescribed() {
            return !name.isEmpty() && !group.isEmpty();
        }

        /** How many have been added. */
        public int lines() {
            return lines;
        }
    }
}
