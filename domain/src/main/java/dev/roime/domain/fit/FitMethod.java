package dev.roime.domain.fit;

import dev.roime.domain.dataset.Dataset;
import java.util.List;

/** A way to estimate demand from sales. Implement it to add one of your own. */
public interface FitMethod {
    /** The name that users see, such as {@code pooled}. */
    String key();

    /**
     * Fits every item. One that allows no fit gets {@link FitStatus#NO_FIT}, and stops no other.
     *
     * @param products for each product, its history in each store. There is at least one, and all have the same
     *     timeline and controls
     */
    ShopFit fit(Dataset<List<ItemHistory>> products, FitSettings settings);
}
