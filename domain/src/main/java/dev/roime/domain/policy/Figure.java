package dev.roime.domain.policy;

import java.util.Locale;

/** The numbers of an {@link Evaluation}, in the order in which results show them. */
public enum Figure {
    PRICE,
    ORDER_LEVEL,
    REORDER_POINT,
    LOT_SIZE,
    CYCLE_TIME,
    INVENTORY_COST_PER_UNIT,
    EXPENSE_RATE,
    PROFIT_RATE,
    ROIME,
    ORDER_AT;

    private final String key = name().toLowerCase(Locale.ROOT);

    /** The name that users see, such as {@code lot_size}. */
    public String key() {
        return key;
    }
}
