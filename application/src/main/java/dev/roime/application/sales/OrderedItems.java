package dev.roime.application.sales;

import dev.roime.domain.dataset.Placed;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.Goods;
import dev.roime.domain.sales.SalesNotice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The rules for the items of order lines, once all lines are summed. */
final class OrderedItems {
    private static final Comparator<ItemSales> COMMONER = Comparator.<ItemSales>comparingLong(
                    item -> item.sums().lines())
            .thenComparing(item -> item.key().sku(), Comparator.reverseOrder());

    private OrderedItems() {}

    /** The lines of postage, fees and the like. */
    record Charges(long lines, SkuSample skus) {
        static Charges among(List<ItemSales> items) {
            List<ItemSales> charges =
                    items.stream().filter(OrderedItems::isCharge).toList();
            return new Charges(
                    charges.stream().mapToLong(item -> item.sums().lines()).sum(),
                    SkuSample.of(charges.stream().map(item -> item.key().product())));
        }

        Charges plus(Charges later) {
            return new Charges(lines + later.lines, skus.plus(later.skus));
        }

        Optional<Notice> notice() {
            return lines == 0
                    ? Optional.empty()
                    : Optional.of(Notice.about(SalesNotice.NOT_GOODS, "sku")
                            .figure("rows", (double) lines)
                            .text("skus", skus.listed())
                            .saying("Left out {rows:line|lines} of postage, fees and the like: {skus}."));
        }
    }

    /** Items that {@link #goods} may join have this in common. */
    static String namesake(ItemSales item) {
        return Skus.look(item.name().isEmpty() ? item.key().product() : item.name());
    }

    /**
     * The items without the charges. Lines that went by their name for want of a SKU are added to the item of that name,
     * if there is just one.
     */
    static List<Placed<ItemSales>> goods(List<Placed<ItemSales>> items) {
        List<Placed<ItemSales>> goods = inOneSpelling(
                items.stream().filter(item -> !isCharge(item.value())).toList());
        Map<List<String>, List<ItemSales>> byName = Placed.values(goods).stream()
                .filter(item -> !lacksSku(item))
                .collect(Collectors.groupingBy(OrderedItems::nameInStore));
        List<Placed<ItemSales>> kept = new ArrayList<>();
        for (Placed<ItemSales> item : goods) {
            List<ItemSales> namesakes = byName.getOrDefault(nameInStore(item.value()), List.of());
            if (lacksSku(item.value()) && namesakes.size() == 1) {
                namesakes.get(0).sums().addAll(item.value().sums());
            } else {
                kept.add(item);
            }
        }
        return kept;
    }

    /** The SKUs that {@link #goods} adds to another spelling. */
    static SkuSample misspelt(List<ItemSales> items) {
        List<ItemSales> goods = items.stream().filter(item -> !isCharge(item)).toList();
        UnaryOperator<ItemSales> usual = usualSpelling(goods);
        return SkuSample.of(goods.stream()
                .filter(item -> !usual.apply(item).key().equals(item.key()))
                .map(item -> item.key().product()));
    }

    static Optional<Notice> respelt(SkuSample skus) {
        return skus.notice(
                SalesNotice.SKUS_LOOK_ALIKE,
                "Added {items:SKU|SKUs} to another that differs only in case or spaces: {skus}.");
    }

    private static UnaryOperator<ItemSales> usualSpelling(List<ItemSales> items) {
        Map<List<String>, ItemSales> commonest = items.stream()
                .collect(Collectors.toMap(OrderedItems::lookInStore, item -> item, BinaryOperator.maxBy(COMMONER)));
        return item -> commonest.getOrDefault(lookInStore(item), item);
    }

    /** Lines whose SKUs and names differ only in case or spaces were typed by hand, and go to the commonest spelling. */
    private static List<Placed<ItemSales>> inOneSpelling(List<Placed<ItemSales>> items) {
        UnaryOperator<ItemSales> usualSpelling = usualSpelling(Placed.values(items));
        List<Placed<ItemSales>> kept = new ArrayList<>();
        for (Placed<ItemSales> item : items) {
            ItemSales usual = usualSpelling.apply(item.value());
            if (usual.key().equals(item.value().key())) {
                kept.add(item);
            } else {
                usual.sums().addAll(item.value().sums());
            }
        }
        return kept;
    }

    private static List<String> lookInStore(ItemSales item) {
        return List.of(
                Skus.look(item.key().product()),
                Skus.look(item.name()),
                item.key().store());
    }

    /** What only ever pays out is a rebate or a coupon, whatever its name. */
    private static boolean isCharge(ItemSales item) {
        return !item.sums().hasSales() || Goods.isCharge(item.key().product(), item.name());
    }

    private static boolean lacksSku(ItemSales item) {
        return item.name().equals(item.key().product());
    }

    private static List<String> nameInStore(ItemSales item) {
        return List.of(item.name(), item.key().store());
    }
}
