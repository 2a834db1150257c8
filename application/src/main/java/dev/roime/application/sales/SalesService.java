package dev.roime.application.sales;

import dev.roime.application.ChainAnswer;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.notice.Notice;
import jakarta.inject.Inject;
import java.util.List;

/** Cleans sales in this process. */
public final class SalesService implements CleanSales {
    @Inject
    public SalesService() {}

    @Override
    public SalesTable clean(ShopSales sales) {
        ShopHistory history = sales.clean();
        return SalesTable.of(
                history.items().stream()
                        .map(item -> entry(item, history.describe(item)))
                        .toList(),
                history.stockTiming(),
                history.notices());
    }

    /** The same for a chain. The summary is a table without items. */
    public ChainAnswer<SalesTable.Item, SalesTable> clean(ChainSales sales) {
        ChainHistory history = sales.clean();
        return new ChainAnswer<>(
                history.products()
                        .map(stores -> stores.stream()
                                .map(item -> item.with(entry(
                                        item.value().history(), item.value().description())))
                                .toList()),
                SalesTable.of(List.of(), history.schema().stockTiming(), history.notices()));
    }

    private static SalesTable.Item entry(ItemHistory item, ItemDescription description) {
        return new SalesTable.Item(
                description,
                item.series(),
                item.notices().stream().map(Notice::code).distinct().toList(),
                Notice.messageOf(item.notices()));
    }
}
