package dev.roime.formats.sales;

import dev.roime.application.sales.ShopSales;

/**
 * What a {@link SalesReader} read.
 *
 * @param unreadableRows how many rows of sales, and values of products, were left out because a cell made no sense
 */
public record SalesInput(ShopSales sales, long unreadableRows) {}
