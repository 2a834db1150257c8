package dev.roime.application.sales;

/** Shows a shop's history as every use case that learns from it will see it. */
public interface CleanSales {
    /** Fails as {@link ShopSales#clean} does. */
    SalesTable clean(ShopSales sales);
}
