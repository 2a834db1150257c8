package dev.roime.domain.fit;

import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.notice.Notice;
import java.util.List;

/**
 * What a {@link FitMethod} gives.
 *
 * @param products the fits, arranged as the histories were
 * @param notices what the method chose or found for the shop as a whole
 */
public record ShopFit(Dataset<List<ItemFit>> products, List<Notice> notices) {
    public ShopFit {
        notices = List.copyOf(notices);
    }
}
