package dev.roime.formats.sales;

import dev.roime.application.sales.ShopSales;

/** What a {@link SalesReader} read. Immutable. */
public final class SalesInput {
    private final ShopSales sales;
    private final long unreadableRows;

    SalesInput(ShopSales sales, long unreadableRows) {
        this.sales = sales;
        this.unreadableRows = unreadableRows;
    }

    public ShopSales sales() {
        return sales;
    }

    /** How many rows of sales, and values of products, were left out because a cell made no sense. */
    public long unreadableRows() {
        return unreadableRows;
    }
}
