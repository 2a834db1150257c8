package dev.roime.domain.fit;

/** What the times of a sales history count. */
public enum Timeline {
    /** Calendar dates, as days since 1 January 1970. Their spacing shows the period. */
    DATES,
    /** Numbered days. */
    DAYS,
    /** Numbered weeks. */
    WEEKS,
    /** Numbered months. */
    MONTHS,
    /** Numbered periods of unknown length. */
    PERIODS,
    /** No times at all. The rows are taken to be periods, the latest last. */
    NONE
}
