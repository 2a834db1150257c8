package dev.roime.application.sales;

import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.notice.Notice;
import jakarta.inject.Inject;

/** Cleans sales in this process. */
public final class SalesService implements CleanSales {
    @Inject
    public SalesService() {}

    @Override
    public SalesTable clean(ShopSales sales) {
        ShopHistory history = sales.clean();
        return new SalesTable(
                history.items().stream().map(item -> entry(item, history)).toList(),
                history.stockTiming(),
                history.notices());
    }

    private static SalesTable.Item entry(ItemHistory item, ShopHistory history) {
        return new SalesTable.Item(
                history.describe(item),
                item.series(),
                item.notices().stream().map(Notice::code).distinct().toList(),
                Notice.messageOf(item.notices()));
    }
}
