package dev.roime.application.export;

import dev.roime.domain.notice.NoticeCode;

/** What an export has to say. */
public enum ExportNotice implements NoticeCode {
    /** The decisions are for several objectives or stores, or for another than was chosen. */
    CHOICE_NEEDED,
    /** The system's keys are only in its product export. */
    PRODUCTS_NEEDED,
    /** An edit has moved a price by more than half. */
    LARGE_EDIT,
    /** A price that was not edited is more than half away from today's. */
    LARGE_CHANGE,
    /** The row is not one to act on. */
    UNDECIDED,
    /** No product has the SKU, or the product has nothing that the importer could find it by. */
    NO_KEY,
    /** Several products have the SKU, or several decisions the product. */
    SEVERAL_KEYS,
    /** The product was found by a SKU that is not quite the same. */
    LOOSE_MATCH,
    /** The product shares its price with others, for which the same was not decided. */
    SHARED_PRICE,
    /** The system's price is no longer the one that the decision started from. */
    PRICE_OUTDATED,
    /** A sale price or a store's own price overrides the price, or ends with it. */
    PRICE_OVERRIDDEN,
    BELOW_COST,
    /** Rounding changed a price or a lot noticeably. */
    COARSE_ROUNDING,
    /** Today's price is unknown, so the undo file lacks it. */
    NO_UNDO,
    /** The system cannot hold a lot size, which is on the order sheet. */
    NO_LOT_SIZE,
    /** Which warehouse the rules are for was assumed, or is open. */
    WAREHOUSE_UNKNOWN,
    /** Importing the rules may remove those of other warehouses. */
    RULES_REPLACED,
    /** A file holds text that a spreadsheet would run or change. */
    NOT_FOR_SPREADSHEETS
}
