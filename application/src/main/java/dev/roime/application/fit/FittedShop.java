package dev.roime.application.fit;

import dev.roime.domain.fit.ItemFit;
import dev.roime.domain.notice.Notice;
import java.util.List;

/**
 * A shop's fits with their models.
 *
 * @param items in the history's order
 * @param notices on the fit as a whole, without those on the cleaning
 */
public record FittedShop(List<ItemFit> items, List<Notice> notices) {
    public FittedShop {
        items = List.copyOf(items);
        notices = List.copyOf(notices);
    }
}
