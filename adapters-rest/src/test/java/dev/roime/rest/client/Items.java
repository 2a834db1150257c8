package dev.roime.rest.client;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

final class Items {
    static final ItemDescription PAPER = ItemDescription.builder()
            .set(ItemField.UNIT_COST, 20)
            .set(ItemField.ORDER_COST, 1000)
            .set(ItemField.HOLDING_COST, 15)
            .set(ItemField.DEMAND_SCALE, 6000)
            .set(ItemField.PRICE_SENSITIVITY, 0.1)
            .set(ItemField.STOCK_ELASTICITY, 0.3)
            .build();

    private Items() {}

    /** Around the paper's item, with numbers of full length; some have a limit, and some today's policy. */
    static List<ItemDescription> random(int count) {
        SplittableRandom random = new SplittableRandom(7);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    ItemDescription.Builder item = PAPER.toBuilder().set(ItemField.SKU, " =é\"\n" + i + " ");
                    PAPER.fields()
                            .forEach(field ->
                                    item.set(field, PAPER.number(field).orElseThrow() * random.nextDouble(0.5, 1.5)));
                    if (i % 100 == 1) {
                        item.set(ItemField.MAX_STOCK, 100);
                    }
                    if (i % 3 == 2) {
                        item.set(ItemField.CURRENT_PRICE, 45).set(ItemField.CURRENT_LOT_SIZE, 150);
                    }
                    return item.build();
                })
                .toList();
    }

    static ItemSource catalog(int count) {
        return ItemSource.of(Collections.nCopies(count, CatalogEntry.of(PAPER)));
    }
}
