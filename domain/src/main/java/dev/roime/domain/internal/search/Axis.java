package dev.roime.domain.internal.search;

/** The three decisions, from the outermost search to the innermost. */
enum Axis {
    PRICE,
    LOT,
    REORDER_POINT
}
