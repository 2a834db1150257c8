package dev.roime.application.fit;

import dev.roime.domain.fit.ItemFit;
import dev.roime.domain.notice.Notice;
import java.util.List;

/** A shop's fits with their models. */
public final class FittedShop {
    private final List<ItemFit> items;
    private final List<Notice> notices;

    private FittedShop(List<ItemFit> items, List<Notice> notices) {
        this.items = List.copyOf(items);
        this.notices = List.copyOf(notices);
    }

    public static FittedShop of(List<ItemFit> items, List<Notice> notices) {
        return new FittedShop(items, notices);
    }

    /** In the history's order. */
    public List<ItemFit> items() {
        return items;
    }

    /** On the fit as a whole, without those on the cleaning. */
    public List<Notice> notices() {
        return notices;
    }
}
