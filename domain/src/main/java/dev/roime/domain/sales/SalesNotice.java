package dev.roime.domain.sales;

import dev.roime.domain.notice.NoticeCode;

/** What can be noticed about a history, beside the routine {@link Adjustment}s. */
public enum SalesNotice implements NoticeCode {
    // About one item.
    PRICE_MISTYPED,
    BULK_ORDER,
    BULK_REFUNDED,
    PRICE_TIERS,
    LIST_PRICE_DIFFERS,
    PROMOTION_RUNNING,
    ROWS_MISSING,
    CLOSED_DAYS,
    UNFINISHED_PERIOD,
    LAUNCHED,
    DISCONTINUED,
    STOCK_DISTRUSTED,
    STOCK_OUT_ASSUMED,
    LONG_PAUSE,

    // About the whole.
    LINES_SUMMED,
    STORES_SUMMED,
    CURRENCIES_MIXED,
    EXPORTS_JOINED,
    STRAY_DATES,
    NOT_GOODS,
    NOT_IN_PRODUCT_LIST,
    NEVER_SOLD,
    LISTED_TWICE,
    SKUS_LOOK_ALIKE,
    UNREADABLE_ROW,
    LAYOUT_RECOGNISED,
    CONTROLS_FOUND,
    ITEM_COLUMN_UNKNOWN,
    NO_ITEM_HISTORY,
    DATE_ORDER_UNKNOWN,
    TIME_UNIT_ASSUMED
}
