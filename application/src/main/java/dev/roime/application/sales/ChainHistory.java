package dev.roime.application.sales;

import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Placed;
import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesSchema;
import java.util.List;

/**
 * What a {@link ShopHistory} is, spread over a dataset.
 *
 * @param products an element for each product, with its items in all stores
 * @param first the input's first item, for the period of the history
 */
public record ChainHistory(
        SalesSchema schema, Dataset<List<Placed<JoinedItem>>> products, ItemHistory first, List<Notice> notices) {
    public ChainHistory {
        notices = List.copyOf(notices);
    }
}
