package dev.roime.application.advice;

import dev.roime.application.Progress;
import dev.roime.application.sales.ShopSales;
import dev.roime.domain.advice.PricePoint;
import java.util.List;

/** Inbound port: what a shop should change, from its sales. Call it; only Roime's own adapters implement it. */
public interface AdviseShop {
    /**
     * Cleans the sales, fits demand, and plans within safe limits. An item that cannot be advised on stops no other.
     *
     * @throws dev.roime.application.RoimeException if no item has an order cost, or none a unit cost
     */
    Advice advise(ShopSales sales, AdviceOptions options, Progress progress);

    /**
     * Plans again without a new fit, once a buyer has changed some items' fields. A fixed {@code price} wins over the
     * other limits on the price. Of the options, only the goal and what makes a price stay are used.
     */
    Advice revise(Advice edited, AdviceOptions options);

    /** What the prices around today's would bring. Empty for an item that has no policy. */
    List<PricePoint> priceCurve(AdvisedItem item);
}
