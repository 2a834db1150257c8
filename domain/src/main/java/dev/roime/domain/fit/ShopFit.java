package dev.roime.domain.fit;

import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.notice.Notice;
import java.util.List;

/** What a {@link FitMethod} gives. */
public final class ShopFit {
    private final Dataset<List<ItemFit>> products;
    private final List<Notice> notices;

    private ShopFit(Dataset<List<ItemFit>> products, List<Notice> notices) {
        this.products = products;
        this.notices = List.copyOf(notices);
    }

    public static ShopFit of(Dataset<List<ItemFit>> products, List<Notice> notices) {
        return new ShopFit(products, notices);
    }

    /** The fits, arranged as the histories were. */
    public Dataset<List<ItemFit>> products() {
        return products;
    }

    /** What the method chose or found for the shop as a whole. */
    public List<Notice> notices() {
        return notices;
    }
}
